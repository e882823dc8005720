package de.pegelrecht.regelwerk.pruefung.entwurf;

import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Formulierung;
import de.pegelrecht.fakten.Gestrichen;
import de.pegelrecht.fakten.Wortlaut;
import de.pegelrecht.fakten.collection.FactSnapshot;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The sentences that the rules have stated for the next steps. Where one is missing, so is its part of the result. */
public final class Wortlaute {
    private final Map<Baustein, String> wortlaute = new EnumMap<>(Baustein.class);
    private final Set<Baustein> gestrichen = EnumSet.noneOf(Baustein.class);

    public void nimm(FactSnapshot stand) {
        stand.by(Formulierung.class, Formulierung::baustein)
                .forEach((baustein, eine) -> wortlaute.put(baustein, eine.wortlaut()));
        stand.all(Gestrichen.class).forEach(einer -> gestrichen.add(einer.baustein()));
        wortlaute.keySet().removeAll(gestrichen);
    }

    public boolean hat(Baustein baustein) {
        return wortlaute.containsKey(baustein);
    }

    Optional<String> satz(Baustein baustein) {
        return satz(baustein, Map.of());
    }

    Optional<String> satz(Baustein baustein, Map<String, String> werte) {
        return Optional.ofNullable(wortlaute.get(baustein))
                .map(wortlaut -> Wortlaut.fuelle(wortlaut, werte::get, () -> new TreeSet<>(werte.keySet())));
    }
}
