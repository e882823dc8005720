package de.pegelrecht.regelwerk.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One rule as its file has it.
 *
 * @param file below the rules folder
 * @param line of the word {@code rule}
 * @param fundstelle empty if it has none
 * @param comment the comment lines between it and the rule before, without their slashes
 * @param text from {@code rule} to {@code end}
 */
public record RuleSource(String file, int line, String name, String fundstelle, String comment, String text) {
    private static final Pattern RULE = Pattern.compile("(?ms)^[ \\t]*rule\\s+\"([^\\n]*?)\".*?^[ \\t]*end\\b");
    private static final Pattern FUNDSTELLE = Pattern.compile("@Fundstelle\\s*\\(\\s*\"(.*?)\"");

    static List<RuleSource> parse(String file, String content) {
        List<RuleSource> rules = new ArrayList<>();
        int previousEnd = 0;
        for (Matcher rule = RULE.matcher(content); rule.find(); previousEnd = rule.end()) {
            String comment = content.substring(previousEnd, rule.start())
                    .lines()
                    .map(String::strip)
                    .filter(line -> line.startsWith("//"))
                    .map(line -> line.substring(2).strip())
                    .collect(Collectors.joining(" "));
            Matcher fundstelle = FUNDSTELLE.matcher(rule.group());
            rules.add(new RuleSource(
                    file,
                    (int) content.substring(0, rule.start() + 1).lines().count(),
                    rule.group(1),
                    fundstelle.find() ? fundstelle.group(1) : "",
                    comment,
                    rule.group()));
        }
        return rules;
    }

    public String folder() {
        return RuleTexts.folder(file);
    }

    /** Names it among all rules: a name may recur in another folder. */
    public String id() {
        return id(RuleTexts.packageName(folder()), name);
    }

    static String id(String packageName, String name) {
        return packageName + ": " + name;
    }
}
