package de.pegelrecht.input.form;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.NumberReader;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.binding.WordReader;
import de.pegelrecht.input.casetable.GeoReference;
import de.pegelrecht.input.casetable.SharedTable;
import de.pegelrecht.input.casetable.TableExpansion;
import de.pegelrecht.input.casetable.TableReference;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a case's keys and fixed values as the schema spells them. What it does not know stays as it is. */
record StandardSpelling(ErrorList errors) {
    /** Reports what a tree of texts could not carry: a key given twice, and a comma that may be a decimal one. */
    CaseNode value(Cursor at, Type type) {
        CaseNode node = at.node();
        if (node.isBlank()) {
            return node;
        } else if (Notation.of(type) == Notation.LIST) {
            Class<?> entryType = Notation.entryType(type);
            boolean reference = entryType != null && TableExpansion.namesFile(node, entryType);
            return reference
                    ? value(at, entryType == Hindernisangabe.class ? GeoReference.class : TableReference.class)
                    : list(at, Notation.element(type));
        } else if (node instanceof CaseNode.Mapping mapping) {
            return block(at, mapping, type);
        } else if (node instanceof CaseNode.Sequence) {
            return list(at, String.class);
        }
        return new CaseNode.Scalar(node.line(), word(((CaseNode.Scalar) node).text(), type));
    }

    private CaseNode list(Cursor at, Type element) {
        errors.attempt(at, at::checkedElements);
        return new CaseNode.Sequence(
                at.node().line(),
                at.elements().stream().map(entry -> value(entry, element)).toList());
    }

    private CaseNode block(Cursor at, CaseNode.Mapping mapping, Type type) {
        Map<String, CaseNode.Entry> entries = new LinkedHashMap<>();
        CaseNode.Entry before = null;
        for (CaseNode.Entry entry : mapping.entries()) {
            RecordKeys.Field field =
                    Notation.of(type) == Notation.BLOCK ? RecordKeys.of(type).field(entry.key()) : null;
            String key = field != null ? field.key() : name(entry.key(), type);
            Cursor below = at.child(key, entry);
            CaseNode value = value(below, field != null ? field.type() : valueType(type));
            if (entries.put(key, new CaseNode.Entry(entry.line(), key, value)) != null) {
                errors.report(below, "Die Angabe steht doppelt in der Datei. Löschen Sie eine der beiden.");
            } else if (before != null && before.line() == entry.line() && value.isBlank() && key.matches("\\d.*")) {
                errors.report(
                        below, "In { } trennt das Komma zwei Angaben. Schreiben Sie Zahlen dort mit Dezimalpunkt.");
            }
            before = entry;
        }
        return new CaseNode.Mapping(mapping.line(), List.copyOf(entries.values()));
    }

    private static String name(String key, Type type) {
        String normalized = Spelling.normalized(key);
        if (isByZeit(type) && WordReader.knows(key, Zeit.class)) {
            return normalized;
        }
        SharedTable shared =
                Notation.of(type) == Notation.BLOCK ? SharedTable.in(type).get(normalized) : null;
        return shared != null ? shared.key() : Cursor.cleaned(key);
    }

    /** The type of the values under names that are no components. */
    private static Type valueType(Type type) {
        if (type instanceof ParameterizedType) {
            return Notation.element(type);
        }
        return isByZeit(type) ? Pegelangabe.class : String.class;
    }

    private static boolean isByZeit(Type type) {
        return Notation.of(type) == Notation.PEGELTABELLE || Notation.of(type) == Notation.ZEITPEGEL;
    }

    private static String word(String text, Type type) {
        String clean = Cursor.cleaned(text);
        try {
            return switch (Notation.of(type)) {
                case YES_NO -> WordReader.yesNo(clean) ? "ja" : "nein";
                case WORD ->
                    WordReader.names(WordReader.constant(clean, (Class<?>) type))
                            .get(0);
                case PEGEL, PEGELTABELLE, ZEITPEGEL -> NumberReader.isKeine(clean) ? "keine" : clean;
                default -> clean;
            };
        } catch (BadValue e) {
            return text;
        }
    }
}
