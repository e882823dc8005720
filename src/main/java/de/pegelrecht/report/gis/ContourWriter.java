package de.pegelrecht.report.gis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.report.NoiseMapWording;
import de.pegelrecht.report.chart.Isolines;
import de.pegelrecht.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The lines of equal level as GeoJSON, in the case's own coordinates: one feature for each step and one for the limit. */
public final class ContourWriter {
    private ContourWriter() {}

    public static void write(Laermkarte karte, @Nullable Integer epsg, OutputStream out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeStringField("name", NoiseMapWording.title(karte));
            json.writeStringField(
                    "description",
                    Stream.of(
                                    Stream.of(NoiseMapWording.description(karte)),
                                    NoiseMapWording.notes(karte).stream(),
                                    Stream.of(NoiseMapWording.origin(karte)))
                            .flatMap(parts -> parts)
                            .collect(Collectors.joining(" ")));
            if (epsg != null) {
                json.writeFieldName("crs");
                json.writeRawValue(
                        "{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::" + epsg + "\"}}");
            }
            json.writeArrayFieldStart("features");
            Isolines isolines = new Isolines(karte.raster(), karte.werte()::get);
            for (double level : levels(karte)) {
                List<Coordinate[]> lines = isolines.at(level);
                if (!lines.isEmpty()) {
                    feature(karte, level, lines, json);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static Set<Double> levels(Laermkarte karte) {
        Set<Double> levels = new TreeSet<>();
        DoubleSummaryStatistics range = karte.pegel().summaryStatistics();
        for (int level = 0; level < range.getMax(); level += Isolines.STEP) {
            if (level >= range.getMin()) {
                levels.add((double) level);
            }
        }
        Optional.ofNullable(karte.richtwert()).ifPresent(limit -> levels.add(limit.pegel()));
        return levels;
    }

    private static void feature(Laermkarte karte, double level, List<Coordinate[]> lines, JsonGenerator json)
            throws IOException {
        Laermkarte.Grenzlinie limit = karte.richtwert();
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeNumberField("pegel", level);
        json.writeStringField("zeit", Spelling.ofConstant(karte.kopf().zeit()));
        json.writeBooleanField("richtwert", limit != null && limit.pegel() == level);
        json.writeBooleanField("unvollstaendig", !karte.fehlend().isEmpty());
        json.writeEndObject();
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "MultiLineString");
        json.writeArrayFieldStart("coordinates");
        for (Coordinate[] line : lines) {
            json.writeStartArray();
            for (Coordinate point : line) {
                json.writeRawValue("[" + centimetres(point.x) + "," + centimetres(point.y) + "]");
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private static String centimetres(double metres) {
        return AsciiGridWriter.plain(Math.rint(metres * 100) / 100);
    }
}
