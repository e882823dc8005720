package de.pegelrecht.input.casetable;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.YamlTree;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where the values under a heading belong in the model.
 *
 * @param path the keys from the entry down; a point's coordinates end in one of {@link #AXES}
 * @param unit as the heading states it, or empty
 * @param percent the model takes the value in per cent
 */
public record ColumnTarget(List<String> path, Type type, String unit, boolean percent) {
    static final List<String> AXES = List.of("[0]", "[1]", "[2]");

    private static final Pattern NUMBER = Pattern.compile("[-+−]?[\\d.,:]+");
    private static final Pattern FRACTION = Pattern.compile("-?(0\\.\\d+|1)");
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[;\\n]\\s*|,\\s+");
    private static final Set<Notation> WITH_UNIT =
            Set.of(Notation.NUMBER, Notation.INTEGER, Notation.PEGEL, Notation.ZEITPEGEL, Notation.DURATION);
    private static final Set<Notation> MULTIPART = Set.of(Notation.LIST, Notation.PUNKT, Notation.TERMINE);

    ColumnTarget(Type type, String... path) {
        this(List.of(path), type, "", false);
    }

    ColumnTarget under(String key) {
        return new ColumnTarget(Stream.concat(Stream.of(key), path.stream()).toList(), type, unit, percent);
    }

    ColumnTarget under(RecordKeys.Field field) {
        boolean inPercent = percent || field.range().unit() == Unit.PER_CENT;
        return new ColumnTarget(path, type, unit, inPercent).under(field.key());
    }

    /** Reports head the kind of area "Nutzung", which is also a key of its own; {@code meant} tells the two apart. */
    ColumnTarget orGebiet(BooleanSupplier meant) {
        return path.equals(List.of("nutzung")) && meant.getAsBoolean()
                ? new ColumnTarget(Gebiet.class, "gebiet")
                : this;
    }

    ColumnTarget withUnit(String other) {
        return new ColumnTarget(path, type, other, percent);
    }

    /** A cell holds one value, several with semicolons between them, or brackets as in a case file. */
    CaseNode node(String text, int line, boolean inWorkbook) {
        // Excel stores a cell that shows "10 %" as 0.1.
        if (inWorkbook && percent && FRACTION.matcher(text).matches()) {
            throw new BadValue(
                    text,
                    "kann in Excel ein Bruchteil oder ein Prozentwert sein. Formatieren Sie die Zelle als Text und schreiben Sie den Wert mit Prozentzeichen, etwa „10 %“.");
        }
        if (type != String.class && (text.startsWith("[") || text.startsWith("{"))) {
            try {
                return YamlTree.read("", text);
            } catch (FallUnlesbar e) {
                throw new BadValue(e.fehler().get(0).meldung());
            }
        }
        if (MULTIPART.contains(Notation.of(type)) && SEPARATOR.matcher(text).find()) {
            return new CaseNode.Sequence(
                    line,
                    SEPARATOR.splitAsStream(text).map(part -> value(part, line)).toList());
        }
        return value(text, line);
    }

    /** The heading's unit joins each bare number, so that a wrong one is refused like any other. */
    private CaseNode value(String text, int line) {
        boolean append = !unit.isEmpty()
                && WITH_UNIT.contains(Notation.of(Notation.element(type)))
                && NUMBER.matcher(text).matches();
        return new CaseNode.Scalar(line, append ? text + " " + unit : text);
    }
}
