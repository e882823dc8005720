package de.pegelrecht.input.listing;

import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.RecordKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a bound case back into words, so that a report shows what the program understood. */
public final class CaseListing {
    private CaseListing() {}

    public static Eingabe of(String regelwerk, Fall fall) {
        return new Eingabe("", "", "", block(regelwerk, fall, ""));
    }

    private static List<Eingabe> block(String regelwerk, Object block, String path) {
        List<Eingabe> parts = new ArrayList<>();
        for (RecordKeys.Field field : RecordKeys.of(block.getClass()).fields()) {
            Object value = field.valueIn(block);
            if (value == null || value.equals(RecordKeys.absent(field.type()))) {
                continue;
            }
            if (field.embedded()) {
                parts.addAll(block(regelwerk, value, path));
            } else {
                Eingabe item = item(regelwerk, field, value, path + field.key());
                if (!item.text().isEmpty()) {
                    parts.add(item);
                }
            }
        }
        return parts;
    }

    private static Eingabe item(String regelwerk, RecordKeys.Field field, Object value, String path) {
        String name = KeyLabel.name(regelwerk, path);
        Class<?> entryType = Notation.entryType(field.type());
        if (entryType != null && entryType != Betriebszeit.class) {
            Stream<Eingabe> entries = ((List<?>) value)
                    .stream().map(entry -> new Eingabe("", "", "", block(regelwerk, entry, path + ".")));
            return new Eingabe(field.key(), name, "", entries.toList());
        }
        return Notation.of(field.type()) == Notation.BLOCK
                ? new Eingabe(field.key(), name, "", block(regelwerk, value, path + "."))
                : new Eingabe(
                        field.key(),
                        name,
                        ValueText.of(value, field.range().unit().zeichen()),
                        List.of());
    }
}
