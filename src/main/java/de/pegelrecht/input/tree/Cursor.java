package de.pegelrecht.input.tree;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A node together with the way to it. The line is that of its key. */
public record Cursor(CaseNode node, int line, String path, Origin origin) {
    /** Names must match between files, however their editors compose umlauts and spaces. */
    public static String normalized(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .strip();
    }

    public Cursor with(CaseNode changed) {
        return new Cursor(changed, line, path, origin);
    }

    public Cursor child(String key, CaseNode.Entry entry) {
        return new Cursor(entry.value(), entry.line(), pathTo(key), entry.origin());
    }

    /** Where a dotted path leads; for a missing key, the block that lacks it. */
    public Cursor child(String path) {
        Cursor at = this;
        for (String key : path.split("\\.", -1)) {
            Cursor before = at;
            Optional<CaseNode.Entry> entry =
                    before.node instanceof CaseNode.Mapping mapping ? mapping.entry(key) : Optional.empty();
            at = entry.map(found -> before.child(key, found))
                    .orElseGet(() -> new Cursor(
                            new CaseNode.Scalar(before.line, ""), before.line, before.pathTo(key), before.origin));
        }
        return at;
    }

    /** The entries of a list; a single value counts as a list of one. */
    public List<Cursor> elements() {
        List<CaseNode> elements = node instanceof CaseNode.Sequence list ? list.elements() : List.of(node);
        List<Cursor> cursors = new ArrayList<>();
        for (CaseNode element : elements) {
            cursors.add(new Cursor(
                    element,
                    element.line(),
                    path + "[" + cursors.size() + "]",
                    element instanceof CaseNode.Mapping block ? block.origin() : origin));
        }
        return cursors;
    }

    public String text() {
        if (node instanceof CaseNode.Scalar value) {
            return normalized(value.text());
        }
        throw new BadValue("Hier muss ein einzelner Wert stehen, keine Liste und kein Block. Text mit Klammern oder"
                + " Doppelpunkt gehört in Anführungszeichen.");
    }

    public CaseNode.Mapping mapping(String example) {
        if (node instanceof CaseNode.Mapping mapping) {
            return mapping;
        }
        throw new BadValue("Hier werden Angaben der Form „name: wert“ erwartet, zum Beispiel " + example + ".");
    }

    private String pathTo(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
