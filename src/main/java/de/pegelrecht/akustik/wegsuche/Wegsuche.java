package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the rays by which sound reaches one place. It knows geometry, and no method's formulas.  */
public final class Wegsuche {
    /** Before any refinement, no piece is larger than this share of its distance. */
    private static final double GROB = 0.5;

    private final Bebauung bebauung;
    private final List<Spiegelbild> bilder;
    private final double ortsgrund;

    public Wegsuche(Bebauung bebauung, Raumpunkt ort, int reflexionen) {
        this(bebauung, ort, reflexionen, null);
    }

    /** Without {@code auslese} it takes every image. */
    public Wegsuche(Bebauung bebauung, Raumpunkt ort, int reflexionen, @Nullable Bildauslese auslese) {
        this.bebauung = bebauung;
        ortsgrund = bebauung.gelaende().unter(ort);
        bilder = auslese == null
                ? Spiegelbild.alle(ort, bebauung.reflektoren(), reflexionen)
                : auslese.bilder(ort, reflexionen);
    }

    /** The place itself, and its images in the walls. */
    public List<Spiegelbild> bilder() {
        return bilder;
    }

    /** Null if the ray passes above a wall, or meets one of the source's own: so many of the nearest, up to a distance. */
    public @Nullable Strahl strahl(Raumpunkt quelle, Spiegelbild bild, int eigeneWaende, double abstand) {
        if (!bild.direkt() && bebauung.gehoertZu(bild.wand(), quelle, eigeneWaende, abstand)) {
            return null;
        }
        return Strahl.durch(bild.punkte(quelle), bild, bebauung.gelaende(), ortsgrund);
    }

    /** Null if nothing is in the way. */
    public @Nullable Schirmung schirmung(Strahl strahl) {
        return Schirmung.von(strahl, bebauung);
    }

    /** The same in memory of the caller's, which spares a site gigabytes. It holds until that memory is used again. */
    public @Nullable Schirmung schirmung(Strahl strahl, Kreuzungen speicher) {
        return Schirmung.von(strahl, bebauung, speicher);
    }

    /** The first pieces: what each image sees of the source, cut at every shadow's edge, so that no gap is missed. */
    public void zerlege(List<Teilstueck> quelle, BiConsumer<Teilstueck, Spiegelbild> ziel) {
        zerlege(quelle, (stueck, bild) -> false, ziel);
    }

    /** The same, but what is {@code unerheblich} is not cut at the shadows. The images come by rising order. */
    public void zerlege(
            List<Teilstueck> quelle,
            BiPredicate<Teilstueck, Spiegelbild> unerheblich,
            BiConsumer<Teilstueck, Spiegelbild> ziel) {
        for (Spiegelbild bild : bilder) {
            for (Teilstueck ganz : quelle) {
                Teilstueck sichtbar = bild.sichtbar(ganz);
                if (sichtbar != null && unerheblich.test(sichtbar, bild)) {
                    verkleinere(sichtbar, bild, ziel);
                } else if (sichtbar != null) {
                    anSchatten(sichtbar, bild).forEach(stueck -> verkleinere(stueck, bild, ziel));
                }
            }
        }
    }

    private List<Teilstueck> anSchatten(Teilstueck ganz, Spiegelbild bild) {
        List<Teilstueck> stuecke = new ArrayList<>();
        stuecke.add(ganz);
        for (Raumpunkt ecke : bild.umrissecken(ganz, bebauung)) {
            Halbebene blick = Halbebene.links(bild.bild(), ecke);
            if (ganz.quert(blick) && ganz.in(blick.querDurch(ecke)) != null) {
                for (int i = stuecke.size() - 1; i >= 0; i--) {
                    List<Teilstueck> teile =
                            stuecke.get(i).quert(blick) ? stuecke.get(i).geteilt(blick) : List.of();
                    if (teile.size() > 1) {
                        stuecke.set(i, teile.get(0));
                        stuecke.add(teile.get(1));
                    }
                }
            }
        }
        return stuecke;
    }

    private static void verkleinere(Teilstueck stueck, Spiegelbild bild, BiConsumer<Teilstueck, Spiegelbild> ziel) {
        List<Teilstueck> haelften = stueck.haelftenWennGroesser(GROB, bild.bild());
        if (haelften.isEmpty()) {
            ziel.accept(stueck, bild);
        }
        haelften.forEach(haelfte -> verkleinere(haelfte, bild, ziel));
    }
}
