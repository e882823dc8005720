package de.pegelrecht.regelwerk.pruefung.zeile;

import de.pegelrecht.fakten.Eigenpegel;
import de.pegelrecht.fakten.Entscheidung;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.collection.FactSnapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** All facts about one row; {@code verlangt} if the levels have asked for it, and not only a rule. */
public record Zeilenfakten(Pruefpunkt punkt, boolean verlangt, List<Punktbezogen> fakten) {
    /** In the order of the result. */
    public static List<Zeilenfakten> aus(FactSnapshot stand) {
        Set<Pruefpunkt> verlangte = new HashSet<>(stand.all(Pruefpunkt.class));
        Map<Pruefpunkt, List<Punktbezogen>> jePunkt = new TreeMap<>(Comparator.comparingLong(Pruefpunkt::rang));
        verlangte.forEach(punkt -> jePunkt.put(punkt, new ArrayList<>()));
        stand.all(Punktbezogen.class)
                .forEach(fakt -> jePunkt.computeIfAbsent(fakt.punkt(), neu -> new ArrayList<>())
                        .add(fakt));
        List<Zeilenfakten> zeilen = new ArrayList<>();
        jePunkt.forEach((punkt, fakten) -> zeilen.add(new Zeilenfakten(punkt, verlangte.contains(punkt), fakten)));
        return zeilen;
    }

    /** False where no row was asked for and no rule saw a need for one. */
    public boolean erscheint() {
        return verlangt || hat(Entscheidung.class);
    }

    public <T> List<T> alle(Class<T> typ) {
        List<T> treffer = new ArrayList<>(0);
        for (Punktbezogen fakt : fakten) {
            if (typ.isInstance(fakt)) {
                treffer.add(typ.cast(fakt));
            }
        }
        return treffer;
    }

    public <T> Optional<T> einer(Class<T> typ) {
        List<T> alle = alle(typ);
        return alle.isEmpty() ? Optional.empty() : Optional.of(alle.get(0));
    }

    public boolean hat(Class<?> typ) {
        return !alle(typ).isEmpty();
    }

    /** The own level after any deduction, unrounded; NaN if there is none. */
    double eigen() {
        return einer(Eigenpegel.class).map(Eigenpegel::ungerundet).orElse(Double.NaN);
    }
}
