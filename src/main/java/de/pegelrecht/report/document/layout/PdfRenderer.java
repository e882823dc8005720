package de.pegelrecht.report.document.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
import com.openhtmltopdf.util.XRLog;
import de.pegelrecht.report.chart.Chart;
import de.pegelrecht.text.Checksums;
import de.pegelrecht.text.Resources;
import de.pegelrecht.text.Version;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Lays reports out on A4 pages as a tagged PDF. It uses no font of the system and opens no file or address. */
public final class PdfRenderer {
    static final String FONT_FAMILY = "Vermerk";
    private static final String FONT_FILES = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";
    private static final int ID_BYTES = 16;

    static {
        XRLog.setLoggingEnabled(false);
    }

    private PdfRenderer() {}

    public static void write(String title, List<ReportDocument> documents, OutputStream out) throws IOException {
        List<Chart> charts = new ArrayList<>();
        String text = HtmlRenderer.forPdf(title, documents, charts);
        DefaultObjectDrawerFactory drawers = new DefaultObjectDrawerFactory();
        drawers.registerDrawer("bild", new PdfChartDrawer(charts));
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.withHtmlContent(text, null);
        builder.usePdfUaAccessibility(true);
        builder.withProducer("Pegelrecht " + Version.text());
        builder.useObjectDrawerFactory(drawers);
        builder.useUnicodeLineBreaker(new PdfLineBreaker());
        builder.useReplacementText("\ufffd");
        builder.useExternalResourceAccessControl(
                (uri, kind) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        try (PDDocument pdf = new PDDocument();
                TrueTypeFont regular = font(".ttf");
                TrueTypeFont bold = font("-Bold.ttf")) {
            builder.usePDDocument(pdf);
            builder.useFont(
                    new PDFontSupplier(PDType0Font.load(pdf, regular, true)), FONT_FAMILY, 400, FontStyle.NORMAL, true);
            builder.useFont(
                    new PDFontSupplier(PDType0Font.load(pdf, bold, true)), FONT_FAMILY, 700, FontStyle.NORMAL, true);
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                renderer.createPDFWithoutClosing();
                removeClockTime(pdf, text);
                ByteArrayOutputStream content = new ByteArrayOutputStream();
                pdf.save(content);
                content.writeTo(out);
            }
        }
    }

    /** Without ligatures: "ff" would be copied as one character, and a checksum would no longer compare. */
    static TrueTypeFont font(String suffix) throws IOException {
        TrueTypeFont font = new TTFParser()
                .parse(new RandomAccessReadBuffer(Resources.bytes(PdfRenderer.class, FONT_FILES + suffix)));
        font.setEnableGsub(false);
        return font;
    }

    /** The clock would go into the dates and the file's id. */
    private static void removeClockTime(PDDocument pdf, String text) {
        pdf.getDocumentInformation().setCreationDate(null);
        COSString id = new COSString(HexFormat.of().parseHex(Checksums.sha256(text.getBytes(UTF_8)), 0, 2 * ID_BYTES));
        pdf.getDocument().getTrailer().setItem(COSName.ID, new COSArray(List.of(id, id)));
    }
}
