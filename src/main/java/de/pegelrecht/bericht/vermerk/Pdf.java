package de.pegelrecht.bericht.vermerk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
import com.openhtmltopdf.util.XRLog;
import de.pegelrecht.bericht.vermerk.Setzer.Medium;
import de.pegelrecht.text.Checksums;
import de.pegelrecht.text.Resources;
import de.pegelrecht.text.Version;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Lays reports out on A4 pages as a tagged PDF. It uses no font of the system and opens no file or address. */
final class Pdf {
    static final String SCHRIFT = "Vermerk";
    private static final String SCHRIFTEN = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";
    private static final int KENNUNG = 16;

    static {
        XRLog.setLoggingEnabled(false);
    }

    private Pdf() {}

    static void schreibe(String titel, List<Dokument> dokumente, OutputStream ziel) throws IOException {
        List<Bild> bilder = new ArrayList<>();
        StringBuilder html = new StringBuilder(Setzer.anfang(titel, Medium.PDF, dokumente));
        for (int i = 0; i < dokumente.size(); i++) {
            html.append(Setzer.vermerk(
                    dokumente.get(i), new Setzer.Umgebung(Medium.PDF, i + 1, fundstelle -> Optional.empty(), bilder)));
        }
        String text = html.append(Setzer.ende()).toString();
        DefaultObjectDrawerFactory zeichner = new DefaultObjectDrawerFactory();
        zeichner.registerDrawer("bild", new PdfBild(bilder));
        PdfRendererBuilder bau = new PdfRendererBuilder();
        bau.withHtmlContent(text, null);
        bau.usePdfUaAccessibility(true);
        bau.withProducer("Pegelrecht " + Version.text());
        bau.useObjectDrawerFactory(zeichner);
        bau.useUnicodeLineBreaker(new Zeilenumbruch());
        bau.useReplacementText("\ufffd");
        bau.useExternalResourceAccessControl(
                (adresse, art) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        try (PDDocument pdf = new PDDocument();
                TrueTypeFont normal = schrift(".ttf");
                TrueTypeFont fett = schrift("-Bold.ttf")) {
            bau.usePDDocument(pdf);
            bau.useFont(new PDFontSupplier(PDType0Font.load(pdf, normal, true)), SCHRIFT, 400, FontStyle.NORMAL, true);
            bau.useFont(new PDFontSupplier(PDType0Font.load(pdf, fett, true)), SCHRIFT, 700, FontStyle.NORMAL, true);
            try (PdfBoxRenderer setzer = bau.buildPdfRenderer()) {
                setzer.createPDFWithoutClosing();
                ohneUhrzeit(pdf, text);
                ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
                pdf.save(inhalt);
                inhalt.writeTo(ziel);
            }
        }
    }

    /** Without ligatures: "ff" would be copied as one character, and a checksum would no longer compare. */
    private static TrueTypeFont schrift(String schnitt) throws IOException {
        TrueTypeFont schrift =
                new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(Pdf.class, SCHRIFTEN + schnitt)));
        schrift.setEnableGsub(false);
        return schrift;
    }

    /** The clock would go into the dates and the file's id. */
    private static void ohneUhrzeit(PDDocument pdf, String text) {
        pdf.getDocumentInformation().setCreationDate(null);
        COSString kennung =
                new COSString(HexFormat.of().parseHex(Checksums.sha256(text.getBytes(UTF_8)), 0, 2 * KENNUNG));
        pdf.getDocument().getTrailer().setItem(COSName.ID, new COSArray(List.of(kennung, kennung)));
    }
}
