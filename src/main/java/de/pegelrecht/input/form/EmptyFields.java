package de.pegelrecht.input.form;

import de.pegelrecht.input.tree.CaseNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the fields that a form left empty out of its tree. The entries of a list keep their positions. */
final class EmptyFields {
    private static final CaseNode NOTHING = new CaseNode.Scalar(0, "");

    private EmptyFields() {}

    /** A block that was empty in the original stays, since naming a block can be a statement in itself. */
    static CaseNode remove(CaseNode node, @Nullable CaseNode original) {
        if (node instanceof CaseNode.Mapping mapping) {
            return block(mapping, original instanceof CaseNode.Mapping old ? old.values() : Map.of());
        }
        if (node instanceof CaseNode.Sequence list) {
            return list(list, original instanceof CaseNode.Sequence old ? old.elements() : List.of());
        }
        return node;
    }

    private static CaseNode block(CaseNode.Mapping mapping, Map<String, CaseNode> original) {
        List<CaseNode.Entry> entries = new ArrayList<>();
        for (CaseNode.Entry entry : mapping.entries()) {
            CaseNode old = original.getOrDefault(entry.key(), NOTHING);
            // A vehicle without its number is a mistake to report.
            CaseNode value = entry.key().equals("fahrzeuge") ? entry.value() : remove(entry.value(), old);
            if (!isEmpty(value) || (!value.isBlank() && !old.isBlank() && isEmpty(remove(old, null)))) {
                entries.add(entry.with(value));
            }
        }
        return new CaseNode.Mapping(mapping.line(), entries);
    }

    private static CaseNode list(CaseNode.Sequence list, List<CaseNode> original) {
        Map<String, CaseNode> byId = new HashMap<>();
        original.forEach(old -> old.id().ifPresent(id -> byId.putIfAbsent(id, old)));
        List<CaseNode> elements = new ArrayList<>();
        for (CaseNode element : list.elements()) {
            CaseNode samePosition = elements.size() < original.size() ? original.get(elements.size()) : NOTHING;
            elements.add(remove(element, element.id().map(byId::get).orElse(samePosition)));
        }
        // A point without a height, or an unused last row.
        while (!elements.isEmpty()
                && isEmpty(elements.get(elements.size() - 1))
                && !(elements.get(elements.size() - 1) instanceof CaseNode.Mapping)) {
            elements.remove(elements.size() - 1);
        }
        return new CaseNode.Sequence(list.line(), elements);
    }

    private static boolean isEmpty(CaseNode node) {
        return node.isBlank()
                || (node instanceof CaseNode.Mapping mapping
                        && mapping.entries().isEmpty())
                || (node instanceof CaseNode.Sequence list && list.elements().isEmpty());
    }
}
