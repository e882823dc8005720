package de.pegelrecht.report.chart;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.List;

/** A chart as shapes and labels, which become SVG on a page and vectors with real text in a PDF. */
public record Chart(String title, String description, int height, List<Outlined> shapes, List<Label> labels) {
    /** In CSS pixels: the text width of an A4 page. */
    public static final int WIDTH = 630;

    public static final String NONE = "none";

    /** Colours are "#rrggbb" or {@link #NONE}. */
    public record Pen(String fill, String stroke, double strokeWidth, boolean dashed) {
        Pen(String fill, String stroke, double strokeWidth) {
            this(fill, stroke, strokeWidth, false);
        }

        static Pen filled(String colour) {
            return new Pen(colour, NONE, 0);
        }

        static Pen stroke(String colour, double strokeWidth) {
            return new Pen(NONE, colour, strokeWidth);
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

        /** An estimate on the wide side, since a browser's font is not known. */
        public static double width(String text) {
            return text.codePoints().mapToDouble(Label::ems).sum() * FONT_SIZE;
        }

        /** Cut with an ellipsis to so many pixels. */
        public static String fitted(String text, double room) {
            if (width(text) <= room) {
                return text;
            }
            int length = (int) Math.min(text.codePointCount(0, text.length()), room / 3);
            while (length > 1 && width(text.substring(0, text.offsetByCodePoints(0, length)) + "…") > room) {
                length--;
            }
            return text.substring(0, text.offsetByCodePoints(0, length)).strip() + "…";
        }

        private static double ems(int c) {
            if (" .,:;iljtfrI()-".indexOf(c) >= 0) {
                return 0.34;
            }
            return "mwMW@".indexOf(c) >= 0 || c > 0x2000 ? 0.92 : Character.isUpperCase(c) ? 0.7 : 0.58;
        }
    }
}
