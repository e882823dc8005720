package de.pegelrecht.tabelle;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.tabelle.Mappenformat.Seite;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** An Excel workbook, whatever its file format. */
public final class Arbeitsmappe implements Tabelle {
    /** The text of a cell whose formula was never calculated. */
    public static final String FORMEL_OHNE_WERT = "#FORMEL-OHNE-WERT";

    private final InputFile datei;
    private final Path kopie;
    private final Mappenformat format;
    private final List<Seite> seiten;

    private Arbeitsmappe(InputFile datei, Path kopie, Mappenformat format) {
        this.datei = datei;
        this.kopie = kopie;
        this.format = format;
        seiten = format.seiten();
    }

    static Arbeitsmappe aus(InputFile datei, byte[] anfang) {
        Path kopie;
        try {
            kopie = Files.createTempFile("pegelrecht", ".mappe");
        } catch (IOException e) {
            throw new FallUnlesbar(
                    datei.name(),
                    0,
                    "Zum Lesen der Arbeitsmappe lässt sich keine temporäre Datei anlegen. Schaffen Sie Platz oder speichern Sie das Blatt als CSV.");
        }
        try {
            Mappenkopie.schreibe(datei, kopie);
            return new Arbeitsmappe(datei, kopie, format(datei, kopie, anfang));
        } catch (IOException | XMLStreamException | GeneralSecurityException | RuntimeException e) {
            loesche(kopie);
            throw e instanceof FallUnlesbar bekannt ? bekannt : Fremdformat.ungeoeffnet(datei, anfang);
        }
    }

    private static Mappenformat format(InputFile datei, Path kopie, byte[] anfang)
            throws IOException, XMLStreamException, GeneralSecurityException {
        if (Dateiart.istArchiv(anfang)) {
            return Xlsx.aus(datei, kopie);
        }
        if (Files.size(kopie) > Zellspeicher.MEGABYTE << 20) {
            throw Zellspeicher.zuGross(datei);
        }
        if (Dateiart.istXmlMappe(anfang)) {
            return XmlMappe.aus(datei, kopie);
        }
        return Dateiart.istHtmlTabelle(anfang)
                ? HtmlMappe.aus(datei, kopie)
                : XlsDatei.aus(datei, kopie, Dateiart.istBehaelter(anfang));
    }

    @Override
    public List<String> blaetter() {
        return seiten.stream().filter(Seite::sichtbar).map(Seite::name).toList();
    }

    /** With the hidden ones. */
    public List<String> alleBlaetter() {
        return seiten.stream().map(Seite::name).toList();
    }

    /** The name of the sheet that {@link #zeilen} reads. */
    public String blattname(@Nullable String blatt) {
        return seite(blatt).name();
    }

    @Override
    public Zeilen zeilen(@Nullable String blatt) {
        return seite(blatt).zeilen().get();
    }

    private Seite seite(@Nullable String blatt) {
        List<Seite> passend = blatt == null
                ? seiten.stream()
                        .filter(Seite::sichtbar)
                        .filter(Arbeitsmappe::hatInhalt)
                        .toList()
                : namens(blatt);
        if (passend.size() == 1) {
            return passend.get(0);
        }
        if (blatt == null && passend.isEmpty()) {
            throw new FallUnlesbar(
                    datei.name(), 0, "Die Arbeitsmappe ist leer. Prüfen Sie, ob es die richtige Datei ist.");
        }
        throw new FallUnlesbar(
                datei.name(),
                0,
                (blatt == null
                                ? "Die Arbeitsmappe hat mehrere Blätter."
                                : "Das Blatt " + German.quote(blatt) + " gibt es nicht.")
                        + " Nennen Sie unter „blatt“ eines von diesen: "
                        + String.join(
                                ", ", blaetter().stream().map(German::quote).toList()) + ".");
    }

    @Override
    public void close() {
        try {
            format.schliesse();
        } catch (IOException e) {
            throw Dateiart.unlesbar(datei, e);
        } finally {
            loesche(kopie);
        }
    }

    private List<Seite> namens(String name) {
        List<Seite> genau =
                seiten.stream().filter(seite -> seite.name().equals(name)).toList();
        return genau.isEmpty()
                ? seiten.stream()
                        .filter(seite -> Spelling.normalized(seite.name()).equals(Spelling.normalized(name)))
                        .toList()
                : genau;
    }

    private static boolean hatInhalt(Seite seite) {
        try (Zeilen zeilen = seite.zeilen().get()) {
            return zeilen.naechste() != null;
        }
    }

    private static void loesche(Path kopie) {
        if (!kopie.toFile().delete()) {
            kopie.toFile().deleteOnExit();
        }
    }
}
