package de.pegelrecht.text;

/** Keeps users' text from steering a terminal. */
public final class ControlCharacters {
    private ControlCharacters() {}

    /** Control characters, line breaks among them, and marks that change the writing direction become spaces. */
    public static String remove(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i]) || Character.getType(characters[i]) == Character.FORMAT) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }
}
