package de.pegelrecht.app.workshop.comparison;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.app.workshop.comparison.CaseDifferences.Change;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.engine.RuleHooks;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs cases twice, under two sets of rules or on two days. Thread-safe. */
public final class RuleComparison {
    private static final Pattern DATE = Pattern.compile("\"(\\d\\d\\.\\d\\d\\.\\d{4})\"");
    private static final String NO_PRUEFUNG = "nicht geprüft";

    /** @param stichtag null for each case's own */
    private record Side(
            RuleRepository rules,
            List<RuleSource> sources,
            @Nullable LocalDate stichtag) {
        Side(RuleRepository rules, @Nullable LocalDate stichtag) {
            this(rules, rules.texts().rules(), stichtag);
        }

        ObservedRun check(Path file) {
            Set<String> fired = ConcurrentHashMap.newKeySet();
            Pegelrecht pegelrecht = Regelwerke.pruefer(rules.with(RuleHooks.watching(fired::add, folder -> {})));
            Ergebnis ergebnis = (stichtag == null ? pegelrecht : pegelrecht.amStichtag(stichtag)).pruefe(file);
            return new ObservedRun(
                    ergebnis,
                    rules,
                    sources.stream().filter(rule -> fired.contains(rule.id())).toList());
        }

        String day() {
            return stichtag == null ? "am Stichtag des Falls" : "am " + German.date(stichtag);
        }
    }

    private final Side before;
    private final Side after;
    private final RuleChanges changes;

    private RuleComparison(Side before, Side after) {
        this.before = before;
        this.after = after;
        changes = new RuleChanges(before.rules(), after.rules());
    }

    /** The shipped rules against the folder's, on one day or, for null, on each case's own. */
    public static RuleComparison withShippedRules(Workspace workspace, @Nullable LocalDate stichtag) {
        return new RuleComparison(
                new Side(RuleRepository.shipped(), stichtag),
                new Side(workspace.rules().reusingPrecompiled(), stichtag));
    }

    /** The folder's rules on one day, or for null on each case's own, against the same rules on another. */
    public static RuleComparison ofTwoDays(Workspace workspace, @Nullable LocalDate stichtag, LocalDate otherStichtag) {
        return new RuleComparison(new Side(workspace.rules(), stichtag), new Side(workspace.rules(), otherStichtag));
    }

    public String heading() {
        return "Vorher:  " + describe(before) + "\nNachher: " + describe(after) + futureDateWarning();
    }

    /** An amendment that is not yet in force changes no stored case, which must not read as an all-clear. */
    private String futureDateWarning() {
        Set<String> known = dates(before).collect(Collectors.toSet());
        return dates(after)
                .filter(date -> !known.contains(date))
                .flatMap(date -> CaseFile.date(date).stream())
                .max(Comparator.naturalOrder())
                .filter(day -> after.stichtag() == null || day.isAfter(after.stichtag()))
                .map(day -> "\nAchtung: Ihre Änderung nennt den " + German.date(day)
                        + ". Was sie von da an bewirkt, zeigt --stichtag " + day + ".")
                .orElse("");
    }

    private static Stream<String> dates(Side side) {
        return side.sources().stream()
                .flatMap(rule -> DATE.matcher(rule.text()).results())
                .map(match -> match.group(1));
    }

    /**
     * Runs one case on both sides.
     *
     * @throws de.pegelrecht.ergebnis.FallUnlesbar if the case cannot be read
     * @throws de.pegelrecht.ergebnis.RegelnFehlerhaft if the rules fail on either side
     */
    public CaseDifferences compare(Path file) {
        ObservedRun older = before.check(file);
        ObservedRun newer = after.check(file);
        CauseFinder causes = new CauseFinder(older, newer, changes);
        Urteil oldUrteil = older.ergebnis().ergebnis();
        Urteil newUrteil = newer.ergebnis().ergebnis();
        Map<String, Pruefung> oldRows = rows(older);
        Map<String, Pruefung> newRows = rows(newer);
        List<Change> found = new ArrayList<>();
        if (!oldRows.isEmpty() && !newRows.isEmpty()) {
            Set<String> names = new LinkedHashSet<>(oldRows.keySet());
            names.addAll(newRows.keySet());
            for (String name : names) {
                change(name, Optional.ofNullable(oldRows.get(name)), Optional.ofNullable(newRows.get(name)), causes)
                        .ifPresent(found::add);
            }
        } else if (oldUrteil != newUrteil) {
            found.add(new Change(
                    "Der ganze Fall: " + transition(oldUrteil.text(), newUrteil.text()),
                    causes.of(Optional.empty(), Optional.empty())));
        }
        List<String> vorbehalte = Stream.concat(
                        onlyIn(newer, older, "Neuer Vorbehalt: "), onlyIn(older, newer, "Vorbehalt entfällt: "))
                .toList();
        return new CaseDifferences(file.toString(), oldUrteil, newUrteil, found, vorbehalte);
    }

    /** One whose figures or wording alone differ is the same Vorbehalt. */
    private static Stream<String> onlyIn(ObservedRun one, ObservedRun other, String prefix) {
        return one.ergebnis().vorbehalte().stream()
                .filter(mine -> other.ergebnis().vorbehalte().stream()
                        .noneMatch(theirs -> theirs.pfad().equals(mine.pfad())
                                && theirs.fundstelle().equals(mine.fundstelle())))
                .map(mine -> prefix + mine.text());
    }

    private static Optional<Change> change(
            String name, Optional<Pruefung> older, Optional<Pruefung> newer, CauseFinder causes) {
        boolean sameRichtwert = richtwert(older).equals(richtwert(newer));
        boolean sameUrteil = urteil(older).equals(urteil(newer));
        if (sameRichtwert && sameUrteil) {
            return Optional.empty();
        }
        String limit = sameRichtwert ? "" : "Richtwert " + transition(richtwert(older), richtwert(newer)) + "; ";
        String verdict = sameUrteil ? "weiterhin " + urteil(older) : transition(urteil(older), urteil(newer));
        return Optional.of(new Change(name + ": " + limit + verdict, causes.of(older, newer)));
    }

    private static String transition(String older, String newer) {
        return older + " -> " + newer;
    }

    private static String urteil(Optional<Pruefung> row) {
        return row.map(one -> one.ergebnis().text()).orElse(NO_PRUEFUNG);
    }

    private static String richtwert(Optional<Pruefung> row) {
        return row.map(Pruefung::richtwert).map(German::number).orElse("keiner");
    }

    private static Map<String, Pruefung> rows(ObservedRun run) {
        Map<String, Pruefung> rows = new LinkedHashMap<>();
        for (Pruefung row : run.ergebnis().pruefungen()) {
            String ort = requireNonNullElse(row.immissionsort(), String.valueOf(row.vorgang()));
            String zeit = row.zeit() == null ? "" : " " + row.zeit().text();
            rows.put(ort + zeit + ", " + row.groesse().text() + (row.selten() ? " (selten)" : ""), row);
        }
        return rows;
    }

    private String describe(Side side) {
        if (side.rules().equals(RuleRepository.shipped())) {
            return "die mitgelieferten Regeln " + side.day();
        }
        return "die Regeln in " + German.quote(side.rules().path("").toString()) + " " + side.day()
                + (before.rules().equals(after.rules())
                        ? ""
                        : "; geänderte, neue und gestrichene Regeln: " + changes.count());
    }
}
