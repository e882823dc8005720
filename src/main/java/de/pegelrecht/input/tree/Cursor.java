package de.pegelrecht.input.tree;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** A node together with the way to it. The line is that of its key. */
public record Cursor(CaseNode node, int line, String path, TableOrigin origin) {
    /** Names must match between files, however their editors compose umlauts and spaces. */
    public static String cleaned(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .strip();
    }

    public static Cursor root(CaseNode node) {
        return new Cursor(
                node, node.line(), "", node instanceof CaseNode.Mapping block ? block.origin() : TableOrigin.CASE_FILE);
    }

    public boolean isBlank() {
        return node.isBlank();
    }

    public boolean isScalar() {
        return node instanceof CaseNode.Scalar;
    }

    public boolean isList() {
        return node instanceof CaseNode.Sequence;
    }

    public Cursor with(CaseNode changed) {
        return new Cursor(changed, line, path, origin);
    }

    public Cursor child(String key, CaseNode.Entry entry) {
        return new Cursor(entry.value(), entry.line(), path.isEmpty() ? key : path + "." + key, entry.origin());
    }

    /** Where a dotted path leads; for a missing key, the block that lacks it. */
    public Cursor child(String keys) {
        Cursor at = this;
        for (String key : keys.split("\\.", -1)) {
            CaseNode.Entry missing = new CaseNode.Entry(at.line, key, new CaseNode.Scalar(at.line, ""), at.origin);
            at = at.child(
                    key,
                    at.node instanceof CaseNode.Mapping block ? block.entry(key).orElse(missing) : missing);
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

    /** The same, but refuses a list that is too long or has two readings. */
    public List<Cursor> checkedElements() {
        if (node instanceof CaseNode.Sequence list && list.ambiguousComma()) {
            throw new BadValue("Ein Komma ohne Leerzeichen kann hier zwei Zahlen trennen oder ein Dezimalkomma sein."
                    + " Schreiben Sie [55, 4] für zwei Zahlen und 55.4 für eine.");
        }
        if (node instanceof CaseNode.Sequence list && list.elements().size() > CaseLimits.ENTRIES) {
            throw new BadValue(ListLengthCheck.TOO_LONG);
        }
        return elements();
    }

    public String text() {
        if (node instanceof CaseNode.Scalar value) {
            return cleaned(value.text());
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
}
