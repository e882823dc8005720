package de.pegelrecht.input.casetable;

import de.pegelrecht.fall.Gebaeudeangabe;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.NumberReader;
import de.pegelrecht.input.binding.Range;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;

/** Finds the box round the coordinates of a case before it is bound. What cannot be read is left to the binding. */
final class CaseExtent {
    private CaseExtent() {}

    /** Of all keys but those named, wherever they stand. */
    static Envelope of(Cursor root, Class<?> model, Set<String> without) {
        Envelope box = new Envelope();
        value(root.node(), model, without, box);
        return box;
    }

    /** The buildings of all places together. */
    static Gebaeudeangabe named(Cursor root) {
        return new Gebaeudeangabe(
                root.child("immissionsorte").elements().stream()
                        .flatMap(place -> place.child("gebaeude").elements().stream())
                        .filter(id -> id.node() instanceof CaseNode.Scalar)
                        .map(Cursor::text)
                        .toList(),
                List.of());
    }

    /** Of the obstacles that places name as their building. */
    static Envelope ofNamedBuildings(Cursor root) {
        Gebaeudeangabe named = named(root);
        Envelope box = new Envelope();
        if (!named.leer()) {
            root.child("hindernisse").elements().stream()
                    .filter(one -> one.child("id").node() instanceof CaseNode.Scalar
                            && named.umfasst(one.child("id").text()))
                    .forEach(one -> points(one.child("umriss").node(), box));
        }
        return box;
    }

    private static void value(CaseNode node, Type type, Set<String> without, Envelope box) {
        switch (Notation.of(type)) {
            case PUNKT, LINIE, UMRISS -> points(node, box);
            case LIST ->
                Cursor.root(node).elements().forEach(one -> value(one.node(), Notation.element(type), without, box));
            case BLOCK -> {
                for (CaseNode.Entry entry :
                        node instanceof CaseNode.Mapping block ? block.entries() : List.<CaseNode.Entry>of()) {
                    RecordKeys.Field field = RecordKeys.of(type).field(entry.key());
                    if (field != null && !without.contains(field.key())) {
                        value(entry.value(), field.type(), without, box);
                    }
                }
            }
            default -> {}
        }
    }

    private static void points(CaseNode node, Envelope box) {
        List<CaseNode> values = node instanceof CaseNode.Sequence list ? list.elements() : List.of();
        if (values.size() >= 2
                && values.get(0) instanceof CaseNode.Scalar east
                && values.get(1) instanceof CaseNode.Scalar north) {
            coordinate(east).ifPresent(x -> coordinate(north).ifPresent(y -> box.expandToInclude(x, y)));
        } else {
            values.forEach(part -> points(part, box));
        }
    }

    private static Optional<Double> coordinate(CaseNode.Scalar value) {
        try {
            return Optional.of(NumberReader.number(Cursor.cleaned(value.text()), Range.COORDINATE));
        } catch (BadValue e) {
            return Optional.empty();
        }
    }
}
