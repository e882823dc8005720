package de.pegelrecht.input.geo.grid;

import de.pegelrecht.akustik.gelaende.Hoehenraster;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.Delivery;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.input.geo.Site;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Joins the tiles of a terrain model, as far as they lie near the case. Their content tells their format. */
public final class Grids {
    static final String NO_GRID =
            "Die Datei enthält kein Höhenraster. Möglich sind GeoTIFF, ESRI ASCII und XYZ, auch in einem ZIP-Archiv.";
    static final String NOT_SQUARE =
            "Die Zellen des Rasters sind nicht quadratisch. Speichern Sie es mit gleicher Weite in Ost und Nord, etwa mit QGIS.";

    private final Site site;
    private final Mosaic mosaic;
    private String whereabouts = "";

    public Grids(Site site) {
        this.site = site;
        mosaic = new Mosaic(site.box());
    }

    /** Takes a tile or an archive of tiles; {@code beside} gives its side files by their ending. */
    public void add(InputFile file, Function<String, Optional<InputFile>> beside) {
        Delivery.open(file, beside, delivery -> {
            List<InputFile> tiles = tiles(delivery);
            if (tiles.isEmpty()) {
                throw new FallUnlesbar(file.name(), 0, NO_GRID);
            }
            for (InputFile tile : tiles) {
                try {
                    read(tile, delivery);
                } catch (IOException e) {
                    throw Delivery.damaged(tile);
                }
            }
        });
    }

    /** An archive also holds licences and lists, so a text counts only if it has lines of three numbers. */
    private static List<InputFile> tiles(Delivery delivery) throws IOException {
        if (!delivery.archive()) {
            return delivery.files();
        }
        List<InputFile> tiles = new ArrayList<>(delivery.withEnding("tiff?|asc|grd|xyz"));
        Pattern points = Pattern.compile("(?m)^(?:[ \\t]*[\\d.,]+[ \\t;,]+[\\d.,]+[ \\t;,]+-?[\\d.,]+[ \\t]*\\R){3}");
        for (InputFile text : delivery.withEnding("txt|csv")) {
            String start = Delivery.start(text);
            if (points.matcher(start).find() || start.regionMatches(true, 0, "ncols", 0, 5)) {
                tiles.add(text);
            }
        }
        return tiles;
    }

    private void read(InputFile tile, Delivery delivery) throws IOException {
        Placement placement = new Placement(site, tile.name());
        String start = Delivery.start(tile);
        if (GeoTiff.startsLikeOne(start)) {
            GeoTiff.read(tile, placement, mosaic);
        } else if (start.contains("\0\0\0")
                || start.startsWith("%PDF")
                || start.strip().startsWith("<")) {
            throw new FallUnlesbar(tile.name(), 0, NO_GRID);
        } else {
            placement.declare(delivery.textBeside(tile, "prj"));
            if (AsciiGrid.startsLikeOne(start)) {
                AsciiGrid.read(tile, placement, mosaic);
            } else {
                XyzGrid.read(tile, placement, mosaic);
            }
        }
        whereabouts = placement.whereabouts();
    }

    /** Throws a {@link BadValue} if no tile has a height near the case. */
    public Hoehenraster join() {
        return mosaic.result()
                .orElseThrow(
                        () -> new BadValue("Das Geländemodell hat in der Nähe des Falls keine Höhen. " + whereabouts));
    }
}
