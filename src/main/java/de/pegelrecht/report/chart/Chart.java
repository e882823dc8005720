package de.pegelrecht.report.chart;

import de.pegelrecht.report.document.layout.Block;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.List;

/** A picture as shapes and labels, which become SVG on a page and vectors with real text in a PDF. */
public record Chart(String title, String description, int height, List<Outlined> shapes, List<Label> labels)
        implements Block {
    /** In CSS pixels: the text width of an A4 page. */
    public static final int WIDTH = 630;

    public static final String NONE = "none";

    /** Colours are "#rrggbb" or {@link #NONE}. */
    public record Pen(String fill, String stroke, double strokeWidth, boolean dashed) {
        public static Pen filled(String colour) {
            return new Pen(colour, NONE, 0, false);
        }

        public static Pen stroke(String colour, double strokeWidth) {
            return new Pen(NONE, colour, strokeWidth, false);
        }

        Pen withDashes() {
            return new Pen(fill, stroke, strokeWidth, true);
        }
    }

    public record Outlined(Shape shape, Pen pen) {
        /** As the data of an SVG path. */
        public String path() {
            StringBuilder path = new StringBuilder();
            double[] values = new double[6];
            for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
                int kind = segments.currentSegment(values);
                path.append("MLQCZ".charAt(kind));
                int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
                for (int i = 0; i < count; i++) {
                    path.append(i == 0 ? "" : " ").append(Math.round(values[i] * 10) / 10.0);
                }
            }
            return path.toString();
        }
    }

    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** A line of text on the baseline {@code y}. */
    public record Label(String text, long x, long y, Anchor anchor, String colour, boolean bold) {
        public static final int FONT_SIZE = 11;
    }
}
