package de.pegelrecht.cli;

import de.pegelrecht.regelpflege.Arbeitsordner;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code pegelrecht regeln}: the commands for those who edit the rules. */
@Command
final class RegelnBefehl extends Befehl {
    static CommandLine mitUnterbefehlen() {
        return new CommandLine(new RegelnBefehl())
                .addSubcommand("liste", new KatalogBefehl.Liste())
                .addSubcommand("zeigen", new KatalogBefehl.Zeigen())
                .addSubcommand("testen", new TestenBefehl())
                .addSubcommand("export", new ExportBefehl())
                .addSubcommand("pruefen", new RegelnPruefenBefehl(), "prüfen")
                .addSubcommand("vergleichen", new VergleichenBefehl())
                .addSubcommand("mutieren", new MutierenBefehl());
    }

    /** The shipped rules and features unless a folder is named. */
    static Arbeitsordner ordner(@Nullable Path angabe) {
        return angabe == null ? Arbeitsordner.mitgeliefert() : Arbeitsordner.aus(angabe);
    }

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        throw new Abbruch(
                "Nach „regeln“ fehlt der Befehl: liste, zeigen, export, pruefen, testen, vergleichen oder mutieren.");
    }
}
