package de.pegelrecht.messung.reader.layout;

import de.pegelrecht.messung.Lesehilfe.Zeitstempel;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of file that need more than their headings say. A meter that only has other headings needs no constant here,
 * but its words in {@link ColumnRole}.
 */
public enum MeterFormat {
    XL2_LOG("Log eines NTi XL2", Zeitstempel.ENDE),
    XL2_REPORT("Bericht eines NTi XL2", null),
    LARSON_DAVIS("Zeitverlauf eines Larson Davis", Zeitstempel.BEGINN),
    DNMS("Daten eines DNMS-Sensors (sensor.community), der kein geeichtes Messgerät ersetzt", null),
    OPENOISE("Aufzeichnung der App OpeNoise, die kein geeichtes Messgerät ersetzt", null),
    GENERIC("Tabelle", null);

    private final String text;
    private final @Nullable Zeitstempel stamp;

    MeterFormat(String text, @Nullable Zeitstempel stamp) {
        this.text = text;
        this.stamp = stamp;
    }

    /** The first that fits. */
    public static MeterFormat of(LogHeader header) {
        List<String> names = header.columns().stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        return Stream.of(values())
                .filter(format -> format.fits(header.titleText(), names))
                .findFirst()
                .orElseThrow();
    }

    private boolean fits(String title, List<String> names) {
        return switch (this) {
            case XL2_LOG ->
                names.stream().anyMatch(name -> name.startsWith("l") && name.endsWith("_dt"))
                        || (title.contains("XL2") && title.contains("LOG Results"));
            case XL2_REPORT -> title.contains("XL2") && title.contains("# Broadband Results");
            case LARSON_DAVIS -> names.contains("record type");
            case DNMS -> names.contains("sensor_id") && names.contains("noise_laeq");
            case OPENOISE -> names.contains("datatime");
            case GENERIC -> true;
        };
    }

    public String text() {
        return text;
    }

    /** The moment of its interval that such a file's time names; null where that is not known. */
    public @Nullable Zeitstempel stamp() {
        return stamp;
    }
}
