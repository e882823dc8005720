package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Where a source radiates: at a point, along a line or over an area. {@code hoehe} serves points without their own. */
public record Ausdehnung(
        @Nullable Punkt lage,
        @Nullable Linie linie,
        @Nullable Umriss umriss,

        @Nullable @InRange(min = 0, max = 1000, unit = Unit.METRE)
        Double hoehe)
        implements SelfChecking {
    public boolean leer() {
        return lage == null && !ausgedehnt();
    }

    public boolean ausgedehnt() {
        return linie != null || umriss != null;
    }

    /** The key under which the case gives it. */
    public String schluessel() {
        return linie != null ? "linie" : umriss != null ? "umriss" : "lage";
    }

    public Optional<Punkt> punkt() {
        return Optional.ofNullable(lage).map(this::mitHoehe);
    }

    public boolean hoeheBekannt() {
        return hoehe != null || (umriss == null && punkte().stream().allMatch(punkt -> punkt.hoehe() != null));
    }

    /** Its shape, with {@code ersatz} for heights that are not stated. It must not be empty. */
    public Quellform form(double ersatz) {
        double sonst = requireNonNullElse(hoehe, ersatz);
        if (umriss != null) {
            return Quellform.flaeche(umriss.polygon(), sonst);
        }
        List<Raumpunkt> punkte = punkte().stream()
                .map(punkt -> Raumpunkt.bei(punkt, requireNonNullElse(punkt.hoehe(), sonst)))
                .toList();
        return linie != null ? Quellform.linie(punkte) : Quellform.punkt(punkte.get(0));
    }

    /** To its nearest point; on the plan where a height is unknown, and to a line or an area on terrain. */
    Optional<Double> abstandZu(@Nullable Punkt ort, Gelaende gelaende) {
        if (ort == null || leer()) {
            return Optional.empty();
        }
        if (!ausgedehnt()) {
            return punkt().map(punkt -> absolut(punkt, gelaende).abstand(absolut(ort, gelaende)));
        }
        double waagerecht = grundriss().distance(Grundriss.punkt(ort));
        if (ort.hoehe() == null || !hoeheBekannt() || gelaende != Gelaende.EBEN) {
            return Optional.of(waagerecht);
        }
        double senkrecht = Math.max(hoehen().getMin() - ort.hoehe(), ort.hoehe() - hoehen().getMax());
        return Optional.of(Math.hypot(waagerecht, Math.max(0, senkrecht)));
    }

    /** The share of C0 that C_met reaches at its nearest point; empty unless both positions and heights are known. */
    public Optional<Double> wetteranteil(@Nullable Punkt ort) {
        return ort == null || ort.hoehe() == null || leer() || !hoeheBekannt()
                ? Optional.empty()
                : Optional.of(
                        Freifeld.cmet(1, grundriss().distance(Grundriss.punkt(ort)), hoehen().getMax(), ort.hoehe()));
    }

    public Geometry grundriss() {
        return umriss != null
                ? umriss.polygon()
                : linie != null ? linie.grundriss() : Grundriss.punkt(requireNonNull(lage));
    }

    /** Its heights must be known. */
    public DoubleSummaryStatistics hoehen() {
        return (umriss != null
                        ? Stream.of(hoehe)
                        : punkte().stream().map(punkt -> mitHoehe(punkt).hoehe()))
                .mapToDouble(Objects::requireNonNull)
                .summaryStatistics();
    }

    @Override
    public void check(Objections objections) {
        if (Stream.of(lage, linie, umriss).filter(Objects::nonNull).count() > 1) {
            objections.add(
                    schluessel(),
                    "Eine Quelle hat nur eines: „lage“, „linie“ oder „umriss“. Streichen Sie die anderen.");
        } else if (hoehe != null
                && punkte().stream().anyMatch(punkt -> punkt.hoehe() != null && !hoehe.equals(punkt.hoehe()))) {
            objections.add("hoehe", "Die Koordinaten nennen eine andere Höhe. Streichen Sie eine der Angaben.");
        }
    }

    private static Punkt absolut(Punkt punkt, Gelaende gelaende) {
        double grund = gelaende.hoehe(punkt.x(), punkt.y());
        return new Punkt(
                punkt.x(),
                punkt.y(),
                punkt.hoehe() == null || Double.isNaN(grund) ? null : (Double) (punkt.hoehe() + grund));
    }

    private List<Punkt> punkte() {
        return linie != null ? linie.punkte() : Stream.ofNullable(lage).toList();
    }

    private Punkt mitHoehe(Punkt punkt) {
        return punkt.hoehe() != null ? punkt : new Punkt(punkt.x(), punkt.y(), hoehe);
    }
}
