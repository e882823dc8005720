package de.pegelrecht.input.form;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.input.binding.CompoundReader;
import de.pegelrecht.input.binding.NumberReader;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.binding.WordReader;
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
final class StandardSpelling {
    private final ErrorList errors;

    private StandardSpelling(ErrorList errors) {
        this.errors = errors;
    }

    /** Reports what a tree of texts could not carry: a key given twice, and a comma that may be a decimal one. */
    static CaseNode of(Cursor root, Class<?> model, ErrorList errors) {
        return new StandardSpelling(errors).value(root, model);
    }

    private CaseNode value(Cursor at, Type type) {
        Class<?> raw = RecordKeys.rawType(type);
        CaseNode node = at.node();
        if (node.isBlank()) {
            return node;
        } else if (raw == List.class) {
            Type element = ((ParameterizedType) type).getActualTypeArguments()[0];
            boolean reference =
                    RecordKeys.isBlock(element) && TableExpansion.namesFile(node, RecordKeys.rawType(element));
            return reference ? value(at, TableReference.class) : list(at, element);
        } else if (node instanceof CaseNode.Mapping mapping) {
            return block(at, mapping, type);
        } else if (node instanceof CaseNode.Sequence) {
            return list(at, String.class);
        }
        return new CaseNode.Scalar(node.line(), word(((CaseNode.Scalar) node).text(), raw));
    }

    private CaseNode list(Cursor at, Type element) {
        errors.attempt(at, () -> CompoundReader.checkedElements(at));
        return new CaseNode.Sequence(
                at.node().line(),
                at.elements().stream().map(entry -> value(entry, element)).toList(),
                false);
    }

    private CaseNode block(Cursor at, CaseNode.Mapping mapping, Type type) {
        Map<String, CaseNode.Entry> entries = new LinkedHashMap<>();
        CaseNode.Entry before = null;
        for (CaseNode.Entry entry : mapping.entries()) {
            RecordKeys.Field field = RecordKeys.isBlock(type)
                    ? RecordKeys.of(RecordKeys.rawType(type)).byFolded().get(Spelling.normalized(entry.key()))
                    : null;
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
        String folded = Spelling.normalized(key);
        if ((type == Pegeltabelle.class || type == Zeitpegel.class) && WordReader.knows(key, Zeit.class)) {
            return folded;
        }
        SharedTable shared = RecordKeys.isBlock(type)
                ? SharedTable.in(RecordKeys.rawType(type)).get(folded)
                : null;
        return shared != null ? shared.key() : Cursor.normalized(key);
    }

    /** The type of the values under names that are no components. */
    private static Type valueType(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments[arguments.length - 1];
        }
        return type == Pegeltabelle.class || type == Zeitpegel.class ? Pegelangabe.class : String.class;
    }

    private static String word(String text, Class<?> type) {
        String clean = Cursor.normalized(text);
        try {
            if (type == boolean.class || type == Boolean.class) {
                return WordReader.yesNo(clean) ? "ja" : "nein";
            } else if (type.isEnum()) {
                return WordReader.names(WordReader.constant(clean, type)).get(0);
            }
        } catch (BadValue e) {
            return text;
        }
        return (type == Pegelangabe.class || type == Pegeltabelle.class || type == Zeitpegel.class)
                        && NumberReader.isKeine(clean)
                ? "keine"
                : clean;
    }
}
