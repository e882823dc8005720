package de.pegelrecht.report.document.layout;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.RenderingContext;
import de.pegelrecht.report.chart.Chart;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;

/** Draws the charts straight onto the page, with real text in the embedded font. */
record PdfChartDrawer(List<Chart> charts) implements FSObjectDrawer {
    @Override
    public Map<Shape, String> drawObject(
            Element element,
            double x,
            double y,
            double width,
            double height,
            OutputDevice device,
            RenderingContext context,
            int dotsPerPixel) {
        Chart chart = charts.get(Integer.parseInt(element.getAttribute("data-bild")));
        double factor = width / Chart.WIDTH;
        AffineTransform transform = new AffineTransform(factor, 0, 0, factor, x, y);
        Stroke previous = device.getStroke();
        for (Chart.Outlined outlined : chart.shapes()) {
            draw(transform.createTransformedShape(outlined.shape()), outlined.pen(), (float) factor, device);
        }
        device.setStroke(previous);
        for (Chart.Label label : chart.labels()) {
            FontSpecification spec = new FontSpecification();
            spec.size = (float) (Chart.Label.FONT_SIZE * factor);
            spec.fontWeight = label.bold() ? IdentValue.BOLD : IdentValue.NORMAL;
            spec.families = new String[] {PdfRenderer.FONT_FAMILY};
            spec.fontStyle = IdentValue.NORMAL;
            spec.variant = IdentValue.NORMAL;
            FSFont font = context.getFont(spec);
            String text = HtmlRenderer.printable(label.text()).replace('\n', ' ');
            double before = context.getTextRenderer().getWidth(context.getFontContext(), font, text)
                    * shareBefore(label.anchor());
            device.setFont(font);
            device.setColor(colour(label.colour()));
            context.getTextRenderer().drawString(device, text, (float) (x + label.x() * factor - before), (float)
                    (y + label.y() * factor));
        }
        return Map.of();
    }

    private static void draw(Shape shape, Chart.Pen pen, float factor, OutputDevice device) {
        if (!pen.fill().equals(Chart.NONE)) {
            device.setColor(colour(pen.fill()));
            device.fill(shape);
        }
        if (!pen.stroke().equals(Chart.NONE)) {
            device.setColor(colour(pen.stroke()));
            device.setStroke(stroke(pen, factor));
            device.draw(shape);
        }
    }

    private static FSRGBColor colour(String value) {
        return new FSRGBColor(Integer.parseInt(value.substring(1), 16));
    }

    static Stroke stroke(Chart.Pen pen, float factor) {
        return new BasicStroke(
                (float) pen.strokeWidth() * factor,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dashed() ? new float[] {5 * factor, 3 * factor} : null,
                0);
    }

    /** How much of a label lies left of its position. */
    static double shareBefore(Chart.Anchor anchor) {
        return switch (anchor) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
    }
}
