package de.pegelrecht.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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

    private Uebersetzer() {}

    /** Synchronised, because Kie passes the result through one global repository. */
    static synchronized KieBase uebersetze(Regeltexte texte, Path ordner) {
        Netzaufbau.waehle();
        List<Regelfehler> form = Formpruefung.pruefe(texte);
        if (!form.isEmpty()) {
            throw new RegelnFehlerhaft(Regelfehler.text(form, texte, ordner));
        }
        try {
            return baue(texte, ordner);
        } catch (RegelnFehlerhaft e) {
            throw e;
        } catch (RuntimeException e) {
            List<Regelfehler> fehler = einzeln(texte, ordner);
            throw new RegelnFehlerhaft(
                    fehler.isEmpty()
                            ? ordner
                                    + ": Die Regeln lassen sich nicht übersetzen. Nehmen Sie die letzte Änderung zurück."
                                    + " Drools meldet: " + Fehlerdeutung.ersteZeilen(e.toString())
                            : Regelfehler.text(fehler, texte, ordner),
                    e);
        }
    }

    /** Where Drools gives up without naming a place, each edited rule is compiled on its own to find it. */
    private static List<Regelfehler> einzeln(Regeltexte texte, Path ordner) {
        Set<String> mitgeliefert = Regelbestand.mitgeliefert().texte().regeln().stream()
                .map(Regelquelle::text)
                .collect(Collectors.toSet());
        return texte.regeln().stream()
                .filter(regel -> !mitgeliefert.contains(regel.text()))
                .filter(regel -> stuerztAb(regel, texte, ordner))
                .limit(1)
                .map(regel -> new Regelfehler(
                        regel.datei(),
                        regel.zeile(),
                        "Eine Bedingung dieser Regel lässt sich nicht übersetzen. Prüfen Sie, ob sie Ungleiches"
                                + " vergleicht, etwa ein Datum oder einen Text mit einer Zahl."))
                .toList();
    }

    private static boolean stuerztAb(Regelquelle regel, Regeltexte texte, Path ordner) {
        String importe = texte.in(List.of(regel.ordner())).dateien().values().stream()
                .flatMap(String::lines)
                .filter(zeile -> zeile.startsWith("import "))
                .collect(Collectors.joining("\n"));
        String text = "package " + Regeltexte.paket(regel.ordner()) + ";\n" + importe + "\n" + regel.text();
        try {
            baue(new Regeltexte(new TreeMap<>(Map.of(regel.datei(), text))), ordner);
            return false;
        } catch (RuntimeException e) {
            return !(e instanceof RegelnFehlerhaft);
        }
    }

    private static KieBase baue(Regeltexte texte, Path ordner) {
        KieServices kie = KieServices.get();
        ReleaseId kennung = kie.newReleaseId("de.pegelrecht", "eigene-regeln", "1");
        KieFileSystem dateien = kie.newKieFileSystem().generateAndWritePomXML(kennung);
        texte.dateien()
                .forEach((name, text) -> dateien.write(
                        QUELLEN + Regeltexte.WURZEL + "/" + name.substring(0, name.lastIndexOf('.')) + ".drl",
                        kie.getResources()
                                .newByteArrayResource(Haltepunkte.in(text).getBytes(UTF_8), UTF_8.name())));
        try {
            KieBuilder bau = kie.newKieBuilder(dateien, Uebersetzer.class.getClassLoader())
                    .buildAll(DrlProject.class);
            List<Message> fehler = bau.getResults().getMessages(Message.Level.ERROR);
            if (!fehler.isEmpty()) {
                throw new RegelnFehlerhaft(Regelfehler.text(
                        fehler.stream()
                                .flatMap(einer -> deute(einer, texte).stream())
                                .toList(),
                        texte,
                        ordner));
            }
            return kie.newKieContainer(kennung, Uebersetzer.class.getClassLoader())
                    .getKieBase();
        } finally {
            kie.getRepository().removeKieModule(kennung);
        }
    }

    private static List<Regelfehler> deute(Message fehler, Regeltexte texte) {
        String datei = requireNonNullElse(fehler.getPath(), "")
                .replaceFirst("^(" + QUELLEN + ")?" + Regeltexte.WURZEL + "/", "");
        return new Fehlerdeutung(texte, datei, fehler.getLine()).deute(fehler.getText());
    }
}
