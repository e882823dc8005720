package de.pegelrecht.bericht.vermerk;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks a PDF's lines after spaces and hyphens only. Java's own rules would split "dB(A)", "05:00" and "§ 2". */
final class Zeilenumbruch implements FSTextBreaker {

    private static final Pattern STELLE = Pattern.compile(
            "(?<!§|Nr\\.|Abs\\.|Gl\\.|Buchst\\.) (?!(?:dB|m|m²|h|min|Uhr|%)(?!\\p{L}))|(?<=\\p{L}{2})-(?=\\p{L})|\\n|.\\z");

    private Matcher stellen = STELLE.matcher("");

    @Override
    public void setText(String text) {
        stellen = STELLE.matcher(text);
    }

    @Override
    public int next() {
        return stellen.find() ? stellen.end() : BreakIterator.DONE;
    }
}
