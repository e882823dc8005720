package de.pegelrecht.regelwerk.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
final class RuleCompiler {
    private static final String SOURCE_ROOT = "src/main/resources/";

    private RuleCompiler() {}

    /** Synchronised, because Kie passes the result through one global repository. */
    static synchronized KieBase compile(RuleTexts texts, Path folder) {
        DroolsSettings.apply();
        List<RuleError> slips = SyntaxCheck.check(texts);
        if (!slips.isEmpty()) {
            throw new RegelnFehlerhaft(RuleError.text(slips, texts, folder));
        }
        try {
            return build(texts, folder);
        } catch (RegelnFehlerhaft e) {
            throw e;
        } catch (RuntimeException e) {
            List<RuleError> errors = compileSingly(texts, folder);
            throw new RegelnFehlerhaft(
                    errors.isEmpty()
                            ? folder
                                    + ": Die Regeln lassen sich nicht übersetzen. Nehmen Sie die letzte Änderung zurück."
                                    + " Drools meldet: " + CompilerMessages.firstLines(e.toString())
                            : RuleError.text(errors, texts, folder),
                    e);
        }
    }

    /** Where Drools gives up without naming a place, each edited rule is compiled on its own to find it. */
    private static List<RuleError> compileSingly(RuleTexts texts, Path folder) {
        return texts.rules().stream()
                .filter(RuleTexts.editedRule())
                .filter(rule -> crashes(rule, texts, folder))
                .limit(1)
                .map(rule -> new RuleError(
                        rule.file(),
                        rule.line(),
                        "Eine Bedingung dieser Regel lässt sich nicht übersetzen. Prüfen Sie, ob sie Ungleiches"
                                + " vergleicht, etwa ein Datum oder einen Text mit einer Zahl."))
                .toList();
    }

    private static boolean crashes(RuleSource rule, RuleTexts texts, Path folder) {
        String imports = texts.inFolders(List.of(rule.folder())).files().values().stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith("import "))
                .collect(Collectors.joining("\n"));
        String text = "package " + RuleTexts.packageName(rule.folder()) + ";\n" + imports + "\n" + rule.text();
        try {
            build(new RuleTexts(new TreeMap<>(Map.of(rule.file(), text))), folder);
            return false;
        } catch (RuntimeException e) {
            return !(e instanceof RegelnFehlerhaft);
        }
    }

    private static KieBase build(RuleTexts texts, Path folder) {
        KieServices kie = KieServices.get();
        ReleaseId id = kie.newReleaseId("de.pegelrecht", "eigene-regeln", "1");
        KieFileSystem files = kie.newKieFileSystem().generateAndWritePomXML(id);
        texts.files()
                .forEach((name, text) -> files.write(
                        SOURCE_ROOT + RuleTexts.ROOT + "/" + name.substring(0, name.lastIndexOf('.')) + ".drl",
                        kie.getResources()
                                .newByteArrayResource(LoopExits.addTo(text).getBytes(UTF_8), UTF_8.name())));
        try {
            KieBuilder builder = kie.newKieBuilder(files, RuleCompiler.class.getClassLoader())
                    .buildAll(DrlProject.class);
            List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
            if (!errors.isEmpty()) {
                throw new RegelnFehlerhaft(RuleError.text(explain(errors, texts), texts, folder));
            }
            return kie.newKieContainer(id, RuleCompiler.class.getClassLoader()).getKieBase();
        } finally {
            kie.getRepository().removeKieModule(id);
        }
    }

    private static List<RuleError> explain(List<Message> messages, RuleTexts texts) {
        List<RuleError> errors = new ArrayList<>();
        for (Message message : messages) {
            String file = requireNonNullElse(message.getPath(), "")
                    .replaceFirst("^(" + SOURCE_ROOT + ")?" + RuleTexts.ROOT + "/", "");
            errors.addAll(new CompilerMessages(texts, file, message.getLine()).explain(message.getText()));
        }
        return errors;
    }
}
