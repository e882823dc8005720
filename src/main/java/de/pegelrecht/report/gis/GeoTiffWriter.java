package de.pegelrecht.report.gis;

import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;
import mil.nga.tiff.util.TiffConstants;
import org.jspecify.annotations.Nullable;

/** The map as a GeoTIFF with one band of floats. */
public final class GeoTiffWriter {
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int PROJECTED_SYSTEM = 3072;

    private GeoTiffWriter() {}

    /** Without an EPSG code the file names no coordinate system. */
    public static void write(Laermkarte karte, @Nullable Integer epsg, OutputStream out) throws IOException {
        Kartenraster grid = karte.raster();
        Rasters band = new Rasters(grid.spalten(), grid.zeilen(), 1, FieldType.FLOAT);
        for (int row = 0; row < grid.zeilen(); row++) {
            for (int column = 0; column < grid.spalten(); column++) {
                float level = karte.pegel(column, row);
                band.setFirstPixelSample(column, row, Float.isNaN(level) ? AsciiGridWriter.NO_DATA : level);
            }
        }
        FileDirectory image = new FileDirectory();
        image.setImageWidthAsLong(grid.spalten());
        image.setImageHeightAsLong(grid.zeilen());
        image.setBitsPerSample(FieldType.FLOAT.getBits());
        image.setSamplesPerPixel(1);
        image.setSampleFormat(TiffConstants.SAMPLE_FORMAT_FLOAT);
        image.setCompression(TiffConstants.COMPRESSION_NO);
        image.setPhotometricInterpretation(TiffConstants.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
        image.setPlanarConfiguration(TiffConstants.PLANAR_CONFIGURATION_CHUNKY);
        image.setRowsPerStrip(band.calculateRowsPerStrip(TiffConstants.PLANAR_CONFIGURATION_CHUNKY));
        image.setModelPixelScale(List.of(grid.weite(), grid.weite(), 0.0));
        image.setModelTiepoint(List.of(0.0, 0.0, 0.0, grid.west(), grid.rahmen().getMaxY(), 0.0));
        image.setStringEntryValue(FieldTagType.GDAL_NODATA, Integer.toString(AsciiGridWriter.NO_DATA));
        if (epsg != null) {
            // Version 1.1.0 with three keys: projected, a pixel is an area, and the system.
            image.setUnsignedIntegerListEntryValue(
                    FieldTagType.GeoKeyDirectory,
                    List.of(1, 1, 0, 3, MODEL_TYPE, 0, 1, 1, RASTER_TYPE, 0, 1, 1, PROJECTED_SYSTEM, 0, 1, epsg));
        }
        image.setWriteRasters(band);
        out.write(TiffWriter.writeTiffToBytes(new TIFFImage(image)));
    }
}
