package de.pegelrecht.input.geo;

import java.util.regex.Pattern;

/** Reads plain numbers quickly, since a tile has millions. */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** So many digits and their power of ten are exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private Decimals() {}

    /** With a decimal point or comma; NaN for anything else. */
    public static double parse(CharSequence text, int from, int to) {
        boolean negative = from < to && text.charAt(from) == '-';
        long value = 0;
        long scale = 0;
        int digits = 0;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
                value = 10 * value + (c - '0');
                scale *= 10;
                digits++;
            } else if ((c == '.' || c == ',') && scale == 0) {
                scale = 1;
            } else {
                String whole =
                        text.subSequence(from, to).toString().replace(',', '.').replace('−', '-');
                return whole.length() < 400 && NUMBER.matcher(whole).matches() ? Double.parseDouble(whole) : Double.NaN;
            }
        }
        return digits == 0 ? Double.NaN : (negative ? -value : value) / (double) Math.max(scale, 1);
    }

    public static double parse(String text) {
        return parse(text, 0, text.length());
    }
}
