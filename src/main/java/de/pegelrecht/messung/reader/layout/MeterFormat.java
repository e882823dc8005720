package de.pegelrecht.messung.reader.layout;

import java.util.List;
import java.util.Locale;

/** The layouts that need more than their headings say. */
public enum MeterFormat {
    XL2_LOG("Log eines NTi XL2"),
    XL2_REPORT("Bericht eines NTi XL2"),
    LARSON_DAVIS("Zeitverlauf eines Larson Davis"),
    OPENOISE("Aufzeichnung der App OpeNoise, die kein geeichtes Messgerät ersetzt"),
    DNMS("Daten eines DNMS-Sensors (sensor.community), der kein geeichtes Messgerät ersetzt"),
    GENERIC("Tabelle");

    private final String text;

    MeterFormat(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    public static MeterFormat of(LogHeader header) {
        List<String> names = header.columns().stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        String title = header.titleText();
        if (names.stream().anyMatch(name -> name.startsWith("l") && name.endsWith("_dt"))
                || (title.contains("XL2") && title.contains("LOG Results"))) {
            return XL2_LOG;
        }
        if (title.contains("XL2") && title.contains("# Broadband Results")) {
            return XL2_REPORT;
        }
        if (names.contains("record type")) {
            return LARSON_DAVIS;
        }
        if (names.contains("sensor_id") && names.contains("noise_laeq")) {
            return DNMS;
        }
        return names.contains("datatime") ? OPENOISE : GENERIC;
    }
}
