package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replays the amendment of the handbook: its commands, its edits and the output that it prints. */
class HandbuchAenderungTest {
    private static final Pattern KASTEN = Pattern.compile("(?s)```(console|diff|yaml)\n(.*?)```");
    private static final String EINGABE = "> pegelrecht ";

    @TempDir
    private Path ordner;

    private final List<Integer> rueckgaben = new ArrayList<>();
    private final ByteArrayOutputStream ausgabe = new ByteArrayOutputStream();

    @Test
    void theAmendmentGoesAsTheChapterSays() throws IOException {
        for (Matcher kasten = KASTEN.matcher(Files.readString(Path.of("docs/handbuch/regeln.md"))); kasten.find(); ) {
            List<String> zeilen = kasten.group(2).lines().toList();
            switch (kasten.group(1)) {
                case "console" -> zeilen.forEach(this::spiele);
                case "diff" -> aendere(ordner.resolve(zeilen.get(0)), zeilen.subList(1, zeilen.size()));
                default -> {
                    Path fall = ordner.resolve(zeilen.get(0).substring("# ".length()));
                    Files.createDirectories(fall.getParent());
                    Files.write(fall, zeilen);
                }
            }
        }
        // export, testen, pruefen, pruefen, testen, vergleichen
        assertThat(rueckgaben).containsExactly(0, 1, 2, 0, 0, 1);
    }

    private void spiele(String zeile) {
        if (!zeile.startsWith(EINGABE)) {
            String gedruckt = ausgabe.toString(UTF_8)
                    .replace('\\', '/')
                    .replace(ordner.toString().replace('\\', '/') + "/", "");
            assertThat(ohneZeilennummern(gedruckt).lines()).contains(ohneZeilennummern(zeile));
            return;
        }
        ausgabe.reset();
        String[] argumente = Stream.of(zeile.substring(EINGABE.length()).split(" ", -1))
                .map(wort -> wort.matches("meine-regeln|akten")
                        ? ordner.resolve(wort).toString()
                        : wort)
                .toArray(String[]::new);
        // Only the edited feature; all of them take long.
        Stream<String> nur = argumente[1].equals("testen") ? Stream.of("--nur", "nr-6-1-tabelle") : Stream.empty();
        rueckgaben.add(Main.starte(
                new Konsole(ausgabe, ausgabe, UTF_8, false, Konsole.Sicht.NICHTS),
                Stream.concat(Stream.of(argumente), nur).toArray(String[]::new)));
    }

    /** The first line is the one to find, whatever its spacing; the others go behind it. */
    private static void aendere(Path datei, List<String> aenderung) throws IOException {
        List<String> zeilen = new ArrayList<>(Files.readAllLines(datei));
        int stelle = zeilen.stream()
                .map(zeile -> zeile.replace(" ", ""))
                .toList()
                .indexOf(aenderung.get(0).substring(1).replace(" ", ""));
        assertThat(stelle).as(aenderung.get(0)).isNotNegative();
        zeilen.addAll(
                stelle + 1,
                aenderung.stream().skip(1).map(zeile -> zeile.substring(1)).toList());
        if (aenderung.get(0).startsWith("-")) {
            zeilen.remove(stelle);
        }
        Files.write(datei, zeilen);
    }

    /** A new comment in the rule file should not break the chapter. */
    private static String ohneZeilennummern(String text) {
        return text.replaceAll("(drl:|Zeile )\\d+(, \\d+ und \\d+)?", "$1");
    }
}
