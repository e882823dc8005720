package de.pegelrecht.text;

/** The version of this program, which the build writes into the jar. */
public final class Version {
    private Version() {}

    public static String text() {
        return Resources.text(Version.class, "version.txt").strip();
    }
}
