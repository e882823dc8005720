package de.pegelrecht.app.workshop.steps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkRun;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.ergebnis.nachweis.Berichtsangaben;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One scenario's case. Steps fill it in as a user would fill in a file; it then runs through the real program. */
public final class ScenarioCase {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ThreadLocal<Pegelrecht> CURRENT = new ThreadLocal<>();

    private final Pegelrecht pegelrecht = requireNonNullElse(CURRENT.get(), Pegelrecht.mitgeliefert());

    private final ObjectNode fall = JSON.createObjectNode().put("format", 1).put("stichtag", "2026-03-02");
    private final Map<String, byte[]> attachments = new HashMap<>();
    private List<Zeit> zeiten = List.of();
    private @Nullable Ergebnis ergebnis;
    private boolean withProposals;

    /** Chooses the rules for one scenario on this thread; Cucumber offers no way to hand them in. */
    public static void runWith(Pegelrecht rules, Runnable scenario) {
        CURRENT.set(rules);
        try {
            scenario.run();
        } finally {
            CURRENT.remove();
        }
    }

    void regelwerk(String name) {
        fall().put("regelwerk", name);
        zeiten = Regelwerke.namens(name).zeiten();
    }

    /** The case, for changing it. */
    public ObjectNode fall() {
        ergebnis = null;
        return fall;
    }

    public ObjectNode block(String name) {
        return fall().withObjectProperty(name);
    }

    public ObjectNode add(String list) {
        return fall().withArrayProperty(list).addObject();
    }

    /** The entry of a list that the scenario introduced last. */
    public ObjectNode last(String list) {
        ArrayNode entries = fall().withArrayProperty(list);
        if (entries.isEmpty()) {
            throw new AssertionError("Dieser Schritt braucht davor einen Eintrag unter " + German.quote(list) + ".");
        }
        return (ObjectNode) entries.get(entries.size() - 1);
    }

    public ObjectNode ort() {
        return last("immissionsorte");
    }

    public ObjectNode quelle() {
        return last("quellen");
    }

    /** Sets a value of the last source at the last Immissionsort. */
    public void putAtOrt(String key, double value) {
        quelle().withObjectProperty(key).put(ort().get("id").asText(), value);
    }

    /** Adds a weekly time to a list of this block. */
    public static ObjectNode addTime(ObjectNode block, String list, String days, String from, String to) {
        return block.withArrayProperty(list)
                .addObject()
                .put("tage", days)
                .put("von", from)
                .put("bis", to);
    }

    /** A level table in which the times that the scenario does not mention are silent. */
    public ObjectNode silentTable(ObjectNode block, String name) {
        if (!block.has(name)) {
            ObjectNode table = block.putObject(name);
            zeiten.forEach(zeit -> table.put(Spelling.ofConstant(zeit), "keine"));
        }
        return block.withObjectProperty(name);
    }

    void attach(String name, String content) {
        ergebnis = null;
        attachments.put(name, content.getBytes(UTF_8));
    }

    public Kontingentierung kontingentiere(Ziel ziel) {
        return pegelrecht.kontingentiere("Szenario", json(), ziel);
    }

    /** The search for changes runs only in scenarios that ask about it. */
    Ergebnis ergebnisWithProposals() {
        if (!withProposals) {
            withProposals = true;
            ergebnis = null;
        }
        return ergebnis();
    }

    Berichtsangaben berichtsangaben() {
        return PruefvermerkRun.run(pegelrecht.mitVorschlaegen(false), "Szenario", json(), attachments)
                .berichtsangaben();
    }

    public Pruefung row(RowSelector selector) {
        return selector.in(ergebnis());
    }

    Ergebnis ergebnis() {
        if (ergebnis == null) {
            ergebnis = pegelrecht.mitVorschlaegen(withProposals).pruefe("Szenario", json(), attachments);
        }
        return ergebnis;
    }

    private byte[] json() {
        return fall.toString().getBytes(UTF_8);
    }
}
