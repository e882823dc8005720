package de.pegelrecht.messung;

import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a table of Rion's blocks, in which each figure of an interval has a row of its own. */
final class Bloecke implements Zeilen {
    private static final int SUCHE = 40;
    private static final int LAENGSTER_BLOCK = 200;
    private static final List<String> MERKER = List.of("Over", "Under", "Pause");

    private final Zeilen zeilen;
    private final Deque<Tabellenzeile> bereit = new ArrayDeque<>();
    private final Set<String> namen = new LinkedHashSet<>();
    private boolean inBloecken;
    private int hauptkanal = 1;

    private Bloecke(Zeilen zeilen) {
        this.zeilen = zeilen;
    }

    /** The rows of any other file come as they are. */
    static Zeilen aufgeloest(Zeilen zeilen) {
        Bloecke bloecke = new Bloecke(zeilen);
        try {
            bloecke.beginne();
        } catch (RuntimeException e) {
            zeilen.close();
            throw e;
        }
        return bloecke;
    }

    @Override
    public @Nullable Tabellenzeile naechste() {
        if (!bereit.isEmpty()) {
            return bereit.poll();
        }
        return inBloecken ? zeile(block()) : zeilen.naechste();
    }

    @Override
    public void beschraenke(BitSet spalten) {
        if (!inBloecken) {
            zeilen.beschraenke(spalten);
        }
    }

    @Override
    public void close() {
        zeilen.close();
    }

    private void beginne() {
        for (Tabellenzeile zeile = zeilen.naechste();
                zeile != null;
                zeile = bereit.size() < SUCHE ? zeilen.naechste() : null) {
            if (beginntBlock(zeile)) {
                inBloecken = true;
                List<Tabellenzeile> erster = block();
                erster.stream()
                        .map(eine -> eine.zelle(0))
                        .filter(name -> !name.isEmpty())
                        .forEach(namen::add);
                namen.addAll(MERKER);
                bereit.add(new Tabellenzeile(zeile.nummer(), List.copyOf(namen)));
                Optional.ofNullable(zeile(erster)).ifPresent(bereit::add);
                return;
            }
            bereit.add(zeile);
        }
    }

    private List<Tabellenzeile> block() {
        List<Tabellenzeile> block = new ArrayList<>();
        for (Tabellenzeile zeile = zeilen.naechste();
                zeile != null && !(beginntBlock(zeile) && !block.isEmpty());
                zeile = zeilen.naechste()) {
            if (block.size() < LAENGSTER_BLOCK) {
                block.add(zeile);
            }
        }
        return block;
    }

    private @Nullable Tabellenzeile zeile(List<Tabellenzeile> block) {
        Map<String, String> werte = new HashMap<>();
        for (Tabellenzeile zeile : block) {
            if (zeile.zelle(0).isEmpty()) {
                hauptkanal = Math.max(1, zeile.zellen().indexOf("Main"));
            } else {
                boolean einWert = zeile.zellen().stream().skip(2).allMatch(String::isEmpty)
                        && !Pegelzelle.istZahl(zeile.zelle(1));
                werte.putIfAbsent(zeile.zelle(0), zeile.zelle(einWert ? 1 : hauptkanal));
            }
        }
        return block.isEmpty()
                ? null
                : new Tabellenzeile(
                        block.get(0).nummer(),
                        namen.stream().map(name -> werte.getOrDefault(name, "")).toList());
    }

    private static boolean beginntBlock(Tabellenzeile zeile) {
        return zeile.zelle(0).equalsIgnoreCase("Address") && Pegelzelle.istZahl(zeile.zelle(1));
    }
}
