package de.pegelrecht.messung.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.text.InputFile;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Meter files in the layouts of real ones, with invented levels. */
public final class MeterSamples {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm:ss");

    /** The stamps are ends; "LAeq" and "LAFT5eq" run on, and the row of totals looks like data. */
    static final String XL2_LOG = """
XL2 Broadband Logging:||Hof_123_Log.txt
----------------------

# Hardware Configuration
|Device Info:    |XL2, SNo. A2A-00000-E0, FW4.71
|Time Zone:      |UTC+01:00

# Measurement Setup
|Log-Interval:   |00:00:01

# Time
|Start:          |2026-01-15, 21:59:57

# Broadband LOG Results
|Date        |Time      |Timer     |LZeq_dt |LAFmax_dt|LAeq_dt |LAeq    |LAeq5"  |LAFT5eq |LCeq_dt |Low(eq/peak)|Overload|Pause
|[YYYY-MM-DD]|[hh:mm:ss]|[hh:mm:ss]|[dB]    |[dB]     |[dB]    |[dB]    |[dB]    |[dB]    |[dB]    |            |        |
|2026-01-15  |21:59:58  |00:00:01  |80.0    |52.0     |50.0    |50.0    |-.-     |-.-     |60.0    |---/---     |        |
|2026-01-15  |21:59:59  |00:00:02  |80.0    |63.0     |60.0    |57.4    |-.-     |-.-     |70.0    |---/---     |OVL     |
|2026-01-15  |22:00:00  |00:00:03  |80.0    |52.0     |50.0    |56.0    |-.-     |-.-     |60.0    |A--/A--     |        |
|2026-01-15  |22:00:01  |00:00:03  |80.0    |99.0     |95.0    |56.0    |-.-     |-.-     |99.0    |---/---     |        |Pause
|2026-01-15  |22:00:02  |00:00:04  |80.0    |-.-      |-.-     |56.0    |-.-     |63.0    |-.-     |---/---     |        |
|2026-01-15  |22:00:03  |00:00:05  |80.0    |53.0     |50.0    |55.1    |-.-     |63.0    |60.0    |---/---     |        |

# Broadband LOG Results over whole log period
|2026-01-15  |22:00:03  |00:00:05  |80.0    |63.0     |55.1    |55.1    |-.-     |63.0    |65.1    |---/---     |        |

#CheckSum
|00FF
""".replace('|', '\t');

    static final String XL2_REPORT = """
XL2 Sound Level Meter Broadband Reporting:||Hof_123_Report.txt

# Broadband Results
|Start       |          |Stop        |
|Date        |Time      |Date        |Time      |LAeq    |LCPKmax |LAFmax  |LAFT5eq |LAF95.0%
|[YYYY-MM-DD]|[hh:mm:ss]|[YYYY-MM-DD]|[hh:mm:ss]|[dB]    |[dB]    |[dB]    |[dB]    |[dB]
|2026-01-15  |23:59:30  |2026-01-16  |00:00:30  |40.0    |90.0    |48.0    |44.0    |35.5
""".replace('|', '\t');

    static final String LARSON_DAVIS = """
  Record Type  ,   Date/Time   ,LAeq,LApk,LCeq,Overload,LAFmax,1/3 LAeq 6.3,Invalid,  Markers
Calibration Change,2026-01-15  09:58:11,,,,,,,,
Start,2026-01-15  10:00:00,50.0,90.0,60.0,No,55.0,-27.5,,
,2026-01-15  10:01:00,60.0,90.0,70.0,No,65.0,-27.5,,
Stop,2026-01-15  10:01:30,,,,,,,,
""";

    private MeterSamples() {}

    /** "~" ends a line. */
    public static InputFile file(String text) {
        return InputFile.of("probe.csv", text.replace('~', '\n').getBytes(UTF_8));
    }

    public static Messauswertung evaluate(String text) {
        return MeterFile.evaluate(file(text), Lesehilfe.KEINE);
    }

    public static List<Intervall> rows(String text, Lesehilfe hints) {
        List<Intervall> rows = new ArrayList<>();
        MeterFile.read(file(text), hints, rows::add);
        return rows;
    }

    /** A log of 50 dB as a clock in this zone stamps it. */
    public static String log(Instant first, int step, int count, ZoneId clock) {
        return IntStream.range(0, count)
                .mapToObj(i -> STAMP.format(first.plusSeconds((long) i * step).atZone(clock)) + ";50\n")
                .collect(Collectors.joining("", "Zeit;LAeq\n", ""));
    }

    public static Lesehilfe withStamp(Lesehilfe.Zeitstempel stamp) {
        return new Lesehilfe(null, null, null, null, null, null, stamp, null, null, null, null);
    }
}
