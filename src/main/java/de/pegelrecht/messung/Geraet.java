package de.pegelrecht.messung;

import java.util.List;
import java.util.Locale;

/** The layouts that need more than their headings say. */
enum Geraet {
    XL2_LOG("Log eines NTi XL2"),
    XL2_BERICHT("Bericht eines NTi XL2"),
    LARSON_DAVIS("Zeitverlauf eines Larson Davis"),
    OPENOISE("Aufzeichnung der App OpeNoise, die kein geeichtes Messgerät ersetzt"),
    DNMS("Daten eines DNMS-Sensors (sensor.community), der kein geeichtes Messgerät ersetzt"),
    TABELLE("Tabelle");

    private final String text;

    Geraet(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    static Geraet von(Kopf kopf) {
        List<String> namen = kopf.spalten().stream()
                .map(spalte -> spalte.name().toLowerCase(Locale.ROOT))
                .toList();
        String titel = kopf.titeltext();
        if (namen.stream().anyMatch(name -> name.startsWith("l") && name.endsWith("_dt"))
                || (titel.contains("XL2") && titel.contains("LOG Results"))) {
            return XL2_LOG;
        }
        if (titel.contains("XL2") && titel.contains("# Broadband Results")) {
            return XL2_BERICHT;
        }
        if (namen.contains("record type")) {
            return LARSON_DAVIS;
        }
        if (namen.contains("sensor_id") && namen.contains("noise_laeq")) {
            return DNMS;
        }
        return namen.contains("datatime") ? OPENOISE : TABELLE;
    }
}
