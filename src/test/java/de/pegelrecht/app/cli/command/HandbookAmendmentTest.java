package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.cli.output.Terminal;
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
class HandbookAmendmentTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?s)```(console|diff|yaml)\n(.*?)```");
    private static final String PROMPT = "> pegelrecht ";

    @TempDir
    private Path folder;

    private final List<Integer> exitCodes = new ArrayList<>();
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @Test
    void theAmendmentGoesAsTheChapterSays() throws IOException {
        for (Matcher block = CODE_BLOCK.matcher(Files.readString(Path.of("docs/handbuch/regeln/regeln.md")));
                block.find(); ) {
            List<String> lines = block.group(2).lines().toList();
            switch (block.group(1)) {
                case "console" -> lines.forEach(this::replay);
                case "diff" -> patch(folder.resolve(lines.get(0)), lines.subList(1, lines.size()));
                default -> {
                    Path caseFile = folder.resolve(lines.get(0).substring("# ".length()));
                    Files.createDirectories(caseFile.getParent());
                    Files.write(caseFile, lines);
                }
            }
        }
        // export, testen, pruefen, pruefen, testen, vergleichen
        assertThat(exitCodes).containsExactly(0, 1, 2, 0, 0, 1);
    }

    private void replay(String line) {
        if (!line.startsWith(PROMPT)) {
            String printed = output.toString(UTF_8)
                    .replace('\\', '/')
                    .replace(folder.toString().replace('\\', '/') + "/", "");
            assertThat(withoutLineNumbers(printed).lines()).contains(withoutLineNumbers(line));
            return;
        }
        output.reset();
        String[] args = Stream.of(line.substring(PROMPT.length()).split(" ", -1))
                .map(word -> word.matches("meine-regeln|akten")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
        // Only the edited feature; all of them take long.
        Stream<String> only = args[1].equals("testen") ? Stream.of("--nur", "nr-6-1-tabelle") : Stream.empty();
        exitCodes.add(RootCommand.execute(
                new Terminal(output, output, UTF_8, false, Terminal.Watched.NONE),
                Stream.concat(Stream.of(args), only).toArray(String[]::new)));
    }

    /** The first line is the one to find, whatever its spacing; the others go behind it. */
    private static void patch(Path file, List<String> change) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        int index = lines.stream()
                .map(line -> line.replace(" ", ""))
                .toList()
                .indexOf(change.get(0).substring(1).replace(" ", ""));
        assertThat(index).as(change.get(0)).isNotNegative();
        lines.addAll(
                index + 1,
                change.stream().skip(1).map(line -> line.substring(1)).toList());
        if (change.get(0).startsWith("-")) {
            lines.remove(index);
        }
        Files.write(file, lines);
    }

    /** A new comment in the rule file should not break the chapter. */
    private static String withoutLineNumbers(String text) {
        return text.replaceAll("(drl:|Zeile )\\d+(, \\d+ und \\d+)?", "$1");
    }
}
