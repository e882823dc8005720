package de.pegelrecht.bericht.vermerk;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;

/** Draws the pictures straight onto the page. An SVG renderer would need the system's fonts and turn text into curves. */
record PdfBild(List<Bild> bilder) implements FSObjectDrawer {
    @Override
    public Map<Shape, String> drawObject(
            Element element,
            double x,
            double y,
            double breite,
            double hoehe,
            OutputDevice seite,
            RenderingContext kontext,
            int punkteJePixel) {
        Bild bild = bilder.get(Integer.parseInt(element.getAttribute("data-bild")));
        double faktor = breite / Bild.BREITE;
        AffineTransform lage = new AffineTransform(faktor, 0, 0, faktor, x, y);
        Stroke bisher = seite.getStroke();
        for (Bild.Form form : bild.formen()) {
            zeichne(lage.createTransformedShape(form.umriss()), form.stift(), (float) faktor, seite);
        }
        seite.setStroke(bisher);
        for (Bild.Schrift schrift : bild.schriften()) {
            FontSpecification art = new FontSpecification();
            art.size = (float) (Bild.Schrift.GROESSE * faktor);
            art.fontWeight = schrift.fett() ? IdentValue.BOLD : IdentValue.NORMAL;
            art.families = new String[] {Pdf.SCHRIFT};
            art.fontStyle = IdentValue.NORMAL;
            art.variant = IdentValue.NORMAL;
            FSFont font = kontext.getFont(art);
            String text = Setzer.druckbar(schrift.text()).replace('\n', ' ');
            double davor = kontext.getTextRenderer().getWidth(kontext.getFontContext(), font, text)
                    * switch (schrift.anker()) {
                        case START -> 0;
                        case MIDDLE -> 0.5;
                        case END -> 1;
                    };
            seite.setFont(font);
            seite.setColor(farbe(schrift.farbe()));
            kontext.getTextRenderer().drawString(seite, text, (float) (x + schrift.x() * faktor - davor), (float)
                    (y + schrift.y() * faktor));
        }
        return Map.of();
    }

    private static void zeichne(Shape umriss, Bild.Stift stift, float faktor, OutputDevice seite) {
        if (!stift.fuellung().equals(Bild.OHNE)) {
            seite.setColor(farbe(stift.fuellung()));
            seite.fill(umriss);
        }
        if (!stift.linie().equals(Bild.OHNE)) {
            seite.setColor(farbe(stift.linie()));
            seite.setStroke(new BasicStroke(
                    (float) stift.staerke() * faktor,
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    stift.gestrichelt() ? new float[] {5 * faktor, 3 * faktor} : null,
                    0));
            seite.draw(umriss);
        }
    }

    private static FSRGBColor farbe(String wert) {
        return new FSRGBColor(Integer.parseInt(wert.substring(1), 16));
    }
}
