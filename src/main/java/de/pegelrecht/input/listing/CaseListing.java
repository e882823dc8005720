package de.pegelrecht.input.listing;

import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.input.binding.RecordKeys;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a bound case back into words, so that a report shows what the program understood. */
public final class CaseListing {
    private final String regelwerk;

    private CaseListing(String regelwerk) {
        this.regelwerk = regelwerk;
    }

    public static Eingabe of(String regelwerk, Fall fall) {
        return new Eingabe("", "", "", new CaseListing(regelwerk).block(fall, ""));
    }

    private List<Eingabe> block(Object block, String path) {
        List<Eingabe> parts = new ArrayList<>();
        RecordComponent[] components = block.getClass().getRecordComponents();
        for (int i = 0; i < components.length; i++) {
            RecordKeys.Field field = RecordKeys.of(block.getClass()).fields().get(i);
            Object value = value(components[i], block);
            if (value == null || value.equals(RecordKeys.absent(field.type()))) {
                continue;
            }
            if (field.embedded()) {
                parts.addAll(block(value, path));
            } else {
                Eingabe item = item(field, value, path + field.key(), unit(components[i]));
                if (!item.text().isEmpty()) {
                    parts.add(item);
                }
            }
        }
        return parts;
    }

    private Eingabe item(RecordKeys.Field field, Object value, String path, String unit) {
        String name = KeyLabel.name(regelwerk, path);
        Class<?> entryType = RecordKeys.entryType(field.type());
        if (entryType != null && entryType != Betriebszeit.class) {
            return new Eingabe(
                    field.key(),
                    name,
                    "",
                    ((List<?>) value)
                            .stream()
                                    .map(entry -> new Eingabe("", "", "", block(entry, path + ".")))
                                    .toList());
        }
        return RecordKeys.isBlock(field.type())
                ? new Eingabe(field.key(), name, "", block(value, path + "."))
                : new Eingabe(field.key(), name, ValueText.of(value, unit), List.of());
    }

    /** A number without a stated range is a level. */
    private static String unit(RecordComponent component) {
        Bereich bereich = component.getAnnotation(Bereich.class);
        return bereich != null
                ? bereich.einheit().zeichen()
                : component.getType() == int.class ? "" : Einheit.DEZIBEL.zeichen();
    }

    private static @Nullable Object value(RecordComponent component, Object block) {
        try {
            return component.getAccessor().invoke(block);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
