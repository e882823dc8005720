package de.pegelrecht.cli;

import picocli.CommandLine.Option;

/** What all commands share. */
abstract class Befehl {
    @Option(
            names = {"-h", "--help", "--hilfe"},
            usageHelp = true)
    private boolean hilfe;

    final boolean hilfeVerlangt() {
        return hilfe;
    }

    abstract Rueckgabe fuehreAus(Konsole konsole);
}
