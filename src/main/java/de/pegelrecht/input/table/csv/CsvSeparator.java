package de.pegelrecht.input.table.csv;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the character between the cells of a text file. */
public final class CsvSeparator {
    private static final int SAMPLE_LINES = 400;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([;,\t|])\"?[;, \t]*");
    private static final Pattern QUOTED = Pattern.compile("(?<![^;,|\t\r\n])\"[^\"]*+\"(?:\"[^\"]*+\")*+");
    private static final Pattern DIGIT_AT_COMMA = Pattern.compile("\\d,|,\\d");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+,\\d+");

    /** A cell between bars that is a number or a time with a decimal comma, and perhaps a unit. */
    private static final Pattern NUMBER_CELL = Pattern.compile("(?<![^|])[-+\\d.:/T ]*+(?<=\\d),\\d[^,|]*+(?![^|])");

    private CsvSeparator() {}

    /** What Excel's first line "sep=;" states. */
    public static Optional<Character> declared(String sample) {
        Matcher declared = DECLARATION.matcher(sample.lines().findFirst().orElse(""));
        return declared.matches() ? Optional.of(declared.group(1).charAt(0)) : Optional.empty();
    }

    /** Commas also stand in numbers and titles, so they separate only where neither tab nor semicolon does. */
    public static char detect(String sample, boolean quoting) {
        List<String> lines = (quoting && sample.contains("\"")
                        ? QUOTED.matcher(sample).replaceAll("x")
                        : sample)
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.endsWith("\t") && line.strip().indexOf('\t') < 0 ? line.strip() : line)
                .toList();
        if (barSeparates(lines)) {
            return '|';
        }
        Block tab = block(lines, '\t');
        Block semicolon = block(lines, ';');
        Block comma = block(lines, ',');
        Block other = semicolon.length() > tab.length() ? semicolon : tab;
        if (comma.length() == 0
                || lines.subList(comma.from(), comma.from() + comma.length()).stream()
                        .allMatch(line -> DECIMAL.matcher(line.strip()).matches())) {
            return other.length() == 0 ? ';' : other.character();
        }
        return 2 * other.length() < comma.length() || onlyInsideCells(lines, other) ? ',' : other.character();
    }

    /** A bar may also stand in names, so it separates only lines that no other character accounts for. */
    private static boolean barSeparates(List<String> lines) {
        Block bar = block(lines, '|');
        if (bar.length() == 0 || bar.length() < Math.min(2, lines.size())) {
            return false;
        }
        List<String> withoutNumbers = lines.stream()
                .map(line ->
                        line.indexOf('|') < 0 ? line : NUMBER_CELL.matcher(line).replaceAll("0"))
                .toList();
        int end = bar.from() + bar.length();
        for (char character : new char[] {'\t', ';', ','}) {
            Block other = block(withoutNumbers, character);
            if (block(withoutNumbers.subList(bar.from(), end), character).length() == bar.length()
                    || other.length() > 2 * bar.length()
                    || (other.from() >= end && other.length() > 1)) {
                return false;
            }
        }
        return !onlyInsideCells(lines, bar);
    }

    /** Consecutive lines that hold a character. */
    private record Block(char character, int from, int length) {}

    private static Block block(List<String> lines, char character) {
        Block longest = new Block(character, 0, 0);
        int from = 0;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).indexOf(character) < 0) {
                from = i + 1;
            } else if (i + 1 - from >= longest.length()) {
                longest = new Block(character, from, i + 1 - from);
            }
        }
        return longest;
    }

    /** The block begins with data, below a header that has the same commas and lacks the character. */
    private static boolean onlyInsideCells(List<String> lines, Block block) {
        String first = lines.get(block.from());
        return block.from() > 0
                && DIGIT_AT_COMMA.matcher(first).find()
                && commas(first) == commas(lines.get(block.from() - 1));
    }

    private static long commas(String line) {
        return line.chars().filter(character -> character == ',').count();
    }
}
