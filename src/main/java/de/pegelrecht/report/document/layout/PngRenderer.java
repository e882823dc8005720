package de.pegelrecht.report.document.layout;

import de.pegelrecht.report.chart.Chart;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.jspecify.annotations.Nullable;

/** Paints a chart under a heading and above its caption. Letters are outlines from the shipped font, so no font of the system is needed. */
public final class PngRenderer {
    private static final int SCALE = 3;
    private static final int MARGIN = 16;
    private static final int HEAD = 44;
    private static final int LINE = 14;
    private static final int HEADING_SIZE = 14;
    private static final int CAPTION_SIZE = 10;
    private static final String INK = "#1d2329";

    private final TrueTypeFont regular;
    private final TrueTypeFont bold;

    private PngRenderer(TrueTypeFont regular, TrueTypeFont bold) {
        this.regular = regular;
        this.bold = bold;
    }

    public static void write(String heading, Chart chart, List<String> notes, OutputStream out) throws IOException {
        // Otherwise Java looks for a screen.
        System.setProperty("java.awt.headless", "true");
        try (TrueTypeFont regular = PdfRenderer.font(".ttf");
                TrueTypeFont bold = PdfRenderer.font("-Bold.ttf");
                ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(new PngRenderer(regular, bold).paint(heading, chart, notes), "png", stream);
        }
    }

    private BufferedImage paint(String heading, Chart chart, List<String> notes) throws IOException {
        List<String> caption = wrapped(chart.description());
        for (String note : notes) {
            caption.addAll(wrapped(note));
        }
        BufferedImage image = new BufferedImage(
                SCALE * (Chart.WIDTH + 2 * MARGIN),
                SCALE * (HEAD + chart.height() + LINE * caption.size() + 2 * MARGIN),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.scale(SCALE, SCALE);
        canvas.translate(MARGIN, MARGIN);
        text(
                canvas,
                new Chart.Label(Chart.Label.fitted(heading, 450), 0, 14, Chart.Anchor.START, INK, true),
                HEADING_SIZE);
        text(canvas, new Chart.Label(chart.title(), 0, 33, Chart.Anchor.START, INK, false), HEADING_SIZE);
        canvas.translate(0, HEAD);
        chart.shapes().forEach(outlined -> shape(canvas, outlined));
        for (Chart.Label label : chart.labels()) {
            text(canvas, label, Chart.Label.FONT_SIZE);
        }
        for (int i = 0; i < caption.size(); i++) {
            text(
                    canvas,
                    new Chart.Label(
                            caption.get(i), 0, chart.height() + LINE * (i + 1L), Chart.Anchor.START, INK, false),
                    CAPTION_SIZE);
        }
        canvas.dispose();
        return image;
    }

    private static void shape(Graphics2D canvas, Chart.Outlined outlined) {
        Chart.Pen pen = outlined.pen();
        if (!pen.fill().equals(Chart.NONE)) {
            canvas.setColor(Color.decode(pen.fill()));
            canvas.fill(outlined.shape());
        }
        if (!pen.stroke().equals(Chart.NONE)) {
            canvas.setColor(Color.decode(pen.stroke()));
            canvas.setStroke(PdfChartDrawer.stroke(pen, 1));
            canvas.draw(outlined.shape());
        }
    }

    private void text(Graphics2D canvas, Chart.Label label, double size) throws IOException {
        Path2D letters = new Path2D.Double();
        double width = set(label.text(), label.bold() ? bold : regular, size, letters);
        letters.transform(AffineTransform.getTranslateInstance(
                label.x() - width * PdfChartDrawer.shareBefore(label.anchor()), (double) label.y()));
        canvas.setColor(Color.decode(label.colour()));
        canvas.fill(letters);
    }

    /** Gives the width, and adds the outlines to {@code letters} if that is not null. */
    private static double set(String text, TrueTypeFont font, double size, @Nullable Path2D letters)
            throws IOException {
        double factor = size / font.getUnitsPerEm();
        double x = 0;
        for (int character :
                HtmlRenderer.printable(text).replace('\n', ' ').codePoints().toArray()) {
            int id = font.getUnicodeCmapLookup(false).getGlyphId(character);
            GlyphData glyph = letters == null ? null : font.getGlyph().getGlyph(id);
            if (letters != null && glyph != null) {
                letters.append(
                        glyph.getPath().getPathIterator(new AffineTransform(factor, 0, 0, -factor, x, 0)), false);
            }
            x += factor * font.getAdvanceWidth(id);
        }
        return x;
    }

    private List<String> wrapped(String text) throws IOException {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && set(line + " " + word, regular, CAPTION_SIZE, null) > Chart.WIDTH) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }
}
