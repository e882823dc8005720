package de.pegelrecht.input.geo;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.locationtech.jts.geom.Envelope;

/** Small geodata for tests. The files in the resources hold made-up values, written by GDAL and SQLite. */
public final class GeoSamples {
    public static final String UTM_33 = "PROJCS[\"ETRS_1989_UTM_Zone_33N\",GEOGCS[\"GCS_ETRS_1989\"]]";
    public static final String NRW = "urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH*GCG2016";

    private GeoSamples() {}

    public static byte[] resource(String name) {
        try (InputStream content = requireNonNull(GeoSamples.class.getResourceAsStream("/geo/" + name))) {
            return content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] zip(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static double[] square(double x, double y, double side) {
        return new double[] {x, y, x, y + side, x + side, y + side, x + side, y, x, y};
    }

    /** Each shape is a list of rings or lines. */
    public static byte[] shp(int type, List<List<double[]>> shapes) {
        ByteBuffer file = ByteBuffer.allocate(1 << 16).putInt(9994).position(100);
        for (List<double[]> rings : shapes) {
            int points = rings.stream().mapToInt(ring -> ring.length / 2).sum();
            file.order(ByteOrder.BIG_ENDIAN).putInt(1).putInt((44 + 4 * rings.size() + 16 * points) / 2);
            Envelope box = new Envelope();
            rings.forEach(ring -> IntStream.range(0, ring.length / 2)
                    .forEach(i -> box.expandToInclude(ring[2 * i], ring[2 * i + 1])));
            file.order(ByteOrder.LITTLE_ENDIAN).putInt(type);
            DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                    .forEach(file::putDouble);
            file.putInt(rings.size()).putInt(points);
            int start = 0;
            for (double[] ring : rings) {
                file.putInt(start);
                start += ring.length / 2;
            }
            rings.forEach(ring -> DoubleStream.of(ring).forEach(file::putDouble));
        }
        file.order(ByteOrder.BIG_ENDIAN).putInt(24, file.position() / 2);
        return Arrays.copyOf(file.array(), file.position());
    }

    /** Lines of values between bars, the names first. A line that starts with a star is deleted. */
    public static byte[] dbf(Charset charset, String... lines) {
        String[] names = lines[0].split("\\|", -1);
        int head = 33 + 32 * names.length;
        int row = 1 + 20 * names.length;
        ByteBuffer file = ByteBuffer.allocate(head + row * (lines.length - 1)).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(3).putInt(lines.length - 1).putShort((short) head).putShort((short) row);
        for (int i = 0; i < names.length; i++) {
            file.put(32 + 32 * i, names[i].getBytes(charset))
                    .put(43 + 32 * i, (byte) 'C')
                    .put(48 + 32 * i, (byte) 20);
        }
        file.put(head - 1, (byte) '\r');
        Arrays.fill(file.array(), head, file.limit(), (byte) ' ');
        for (int line = 1; line < lines.length; line++) {
            int start = head + row * (line - 1);
            file.put(start, (byte) (lines[line].startsWith("*") ? '*' : ' '));
            String[] values = lines[line].split("\\|", -1);
            for (int i = 0; i < values.length; i++) {
                file.put(start + 1 + 20 * i, values[i].getBytes(charset));
            }
        }
        return file.array();
    }

    public static String cityModel(String system, String... buildings) {
        return "<?xml version='1.0'?>\n<CityModel xmlns='http://www.opengis.net/citygml/2.0' xmlns:gml='http://www.opengis.net/gml'>"
                + "<gml:boundedBy><gml:Envelope srsName='" + system + "'/></gml:boundedBy>\n"
                + String.join("\n", buildings) + "</CityModel>";
    }

    public static String building(String id, String function, String content) {
        return "<cityObjectMember><Building gml:id='" + id + "'><function>" + function + "</function>" + content
                + "</Building></cityObjectMember>";
    }

    /** A cube's roof, one wall and floor. */
    public static String lod1(double x, double y, double side, double base, double top) {
        return "<lod1Solid><gml:Solid>" + level(x, y, side, top)
                + face(x, y, base, x + side, y, base, x + side, y, top, x, y, top) + level(x, y, side, base)
                + "</gml:Solid></lod1Solid>";
    }

    public static String level(double x, double y, double side, double z) {
        return face(x, y, z, x + side, y, z, x + side, y + side, z, x, y + side, z, x, y, z);
    }

    public static String face(double... coordinates) {
        return "<gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>"
                + DoubleStream.of(coordinates).mapToObj(String::valueOf).collect(Collectors.joining(" "))
                + "</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>";
    }
}
