package de.pegelrecht.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.Deutsch;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drools.compiler.kie.builder.impl.DrlProject;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;

/** Compiles DRL at run time, with the classic compiler: it is the quicker one, and its errors have line numbers. */
final class Uebersetzer {
    private static final String QUELLEN = "src/main/resources/";
    private static final Pattern PAKET = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)");
    private static final Pattern REGELNAME = Pattern.compile("(?m)^\\s*rule\\s+\"(.*)\"");

    private Uebersetzer() {}

    /** Synchronised, because Kie passes the result through one global repository. */
    static synchronized KieBase uebersetze(Regeltexte texte, Path ordner) {
        pruefeNamen(texte, ordner);
        KieServices kie = KieServices.get();
        ReleaseId kennung = kie.newReleaseId("de.pegelrecht", "eigene-regeln", "1");
        KieFileSystem dateien = kie.newKieFileSystem().generateAndWritePomXML(kennung);
        texte.dateien()
                .forEach((name, text) -> dateien.write(
                        QUELLEN + Regeltexte.WURZEL + "/" + name.substring(0, name.lastIndexOf('.')) + ".drl",
                        kie.getResources().newByteArrayResource(text.getBytes(UTF_8), UTF_8.name())));
        try {
            KieBuilder bau = kie.newKieBuilder(dateien, Uebersetzer.class.getClassLoader())
                    .buildAll(DrlProject.class);
            List<Message> fehler = bau.getResults().getMessages(Message.Level.ERROR);
            if (!fehler.isEmpty()) {
                throw new RegelnFehlerhaft(fehler.stream()
                        .map(einer -> meldung(einer, texte, ordner))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining("\n")));
            }
            return kie.newKieContainer(kennung, Uebersetzer.class.getClassLoader())
                    .getKieBase();
        } catch (RegelnFehlerhaft e) {
            throw e;
        } catch (RuntimeException e) {
            throw new RegelnFehlerhaft(
                    ordner + ": Die Regeln lassen sich nicht übersetzen. Nehmen Sie die letzte Änderung zurück. Drools"
                            + " meldet: " + ersteZeilen(e.toString()),
                    e);
        } finally {
            kie.getRepository().removeKieModule(kennung);
        }
    }

    /** Drools would let a rule silently replace its namesake in another file. */
    private static void pruefeNamen(Regeltexte texte, Path ordner) {
        Map<String, String> fundorte = new HashMap<>();
        texte.dateien().forEach((datei, text) -> {
            String erwartet = Regeltexte.paket(Regeltexte.ordner(datei));
            Matcher paket = PAKET.matcher(text);
            if (!paket.find() || !paket.group(1).equals(erwartet)) {
                throw new RegelnFehlerhaft(ordner.resolve(datei) + ", Zeile 1: Die Datei muss mit der Zeile "
                        + Deutsch.zitat("package " + erwartet + ";") + " beginnen.");
            }
            for (Matcher name = REGELNAME.matcher(text); name.find(); ) {
                String hier = ordner.resolve(datei) + ", Zeile "
                        + text.substring(0, name.end()).lines().count();
                String zuerst = fundorte.putIfAbsent(erwartet + name.group(1), hier);
                if (zuerst != null) {
                    throw new RegelnFehlerhaft(hier + ": Eine Regel " + Deutsch.zitat(name.group(1))
                            + " gibt es schon (" + zuerst + "). Geben Sie einer von beiden einen anderen Namen.");
                }
            }
        });
    }

    private static String meldung(Message fehler, Regeltexte texte, Path ordner) {
        String pfad = requireNonNullElse(fehler.getPath(), "");
        String datei = pfad.replaceFirst("^(" + QUELLEN + ")?" + Regeltexte.WURZEL + "/", "");
        String zeile = fehler.getLine() < 1
                ? ""
                : texte.dateien()
                        .getOrDefault(datei, "")
                        .lines()
                        .skip(fehler.getLine() - 1L)
                        .findFirst()
                        .orElse("");
        return ordner.resolve(datei) + (fehler.getLine() < 1 ? "" : ", Zeile " + fehler.getLine())
                + ": Die Regel lässt sich nicht übersetzen. Prüfen Sie Schreibweise, Klammern und Anführungszeichen."
                + (zeile.isBlank() ? "" : "\n    " + zeile.strip())
                + "\n    Drools meldet: " + ersteZeilen(fehler.getText());
    }

    private static String ersteZeilen(String text) {
        return text.lines()
                .map(String::strip)
                .filter(zeile -> !zeile.isEmpty() && !zeile.startsWith("at "))
                .limit(2)
                .collect(Collectors.joining(" "));
    }
}
