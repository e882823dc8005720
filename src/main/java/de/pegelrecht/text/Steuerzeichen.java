package de.pegelrecht.text;

/** Keeps users' text from steering a terminal. */
public final class Steuerzeichen {
    private Steuerzeichen() {}

    /** Control characters, line breaks among them, and marks that change the writing direction become spaces. */
    public static String entferne(String text) {
        char[] zeichen = text.toCharArray();
        for (int i = 0; i < zeichen.length; i++) {
            if (Character.isISOControl(zeichen[i]) || Character.getType(zeichen[i]) == Character.FORMAT) {
                zeichen[i] = ' ';
            }
        }
        return new String(zeichen);
    }
}
