package de.pegelrecht.report.document.layout;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks a PDF's lines after spaces and hyphens only. Java's own rules would split "dB(A)", "05:00" and "§ 2". */
final class PdfLineBreaker implements FSTextBreaker {

    private static final Pattern BREAK = Pattern.compile(
            "(?<!§|Nr\\.|Abs\\.|Gl\\.|Buchst\\.) (?!(?:dB|m|m²|h|min|Uhr|%)(?!\\p{L}))|(?<=\\p{L}{2})-(?=\\p{L})|\\n|.\\z");

    private Matcher breaks = BREAK.matcher("");

    @Override
    public void setText(String text) {
        breaks = BREAK.matcher(text);
    }

    @Override
    public int next() {
        return breaks.find() ? breaks.end() : BreakIterator.DONE;
    }
}
