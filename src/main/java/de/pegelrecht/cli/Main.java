package de.pegelrecht.cli;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.InternalFault;
import de.pegelrecht.text.Resources;
import de.pegelrecht.text.Version;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line. */
@Command(name = "pegelrecht")
public final class Main {
    @Option(
            names = {"-h", "--help", "--hilfe"},
            usageHelp = true)
    private boolean hilfe;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true)
    private boolean version;

    private Main() {}

    public static void main(String[] argumente) {
        int code = Rueckgabe.PROGRAMMFEHLER.code();
        try {
            Vorlauf.fuer(argumente);
            Startskript.begleite();
            code = starte(Konsole.system(), argumente);
        } catch (RuntimeException | Error e) {
            System.err.println(InternalFault.message(e));
        } finally {
            // Even where the memory does not suffice for a message.
            System.exit(Startskript.rueckgabe(code));
        }
    }

    static int starte(Konsole konsole, String... argumente) {
        try {
            return fuehreAus(konsole, argumente).code();
        } catch (CommandLine.ParameterException e) {
            konsole.melde(Aufruffehler.meldung(e));
            return Rueckgabe.EINGABEFEHLER.code();
        } catch (Abbruch | RegelnFehlerhaft e) {
            konsole.melde(requireNonNull(e.getMessage()));
            return Rueckgabe.EINGABEFEHLER.code();
        } catch (RuntimeException | Error e) {
            // An uncaught error would exit with 1, which means "nicht erfüllt".
            konsole.melde(InternalFault.message(e));
            return Rueckgabe.PROGRAMMFEHLER.code();
        }
    }

    private static Rueckgabe fuehreAus(Konsole konsole, String... argumente) {
        Main aufruf = new Main();

        CommandLine zeile = new CommandLine(aufruf).addSubcommand("pruefen", new PruefenBefehl(), "prüfen");
        // Picocli reads each command by reflection, which a check should not wait for.
        if (argumente.length == 0 || !argumente[0].equals("pruefen")) {
            zeile.addSubcommand("kontingentieren", new KontingentierenBefehl())
                    .addSubcommand("messung", new MessungBefehl())
                    .addSubcommand("regeln", RegelnBefehl.mitUnterbefehlen())
                    .addSubcommand("vorlage", new VorlageBefehl())
                    .addSubcommand("schema", new SchemaBefehl())
                    .addSubcommand("web", new WebBefehl());
        }
        CommandLine.ParseResult gelesen = zeile.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .parseArgs(argumente);
        List<Befehl> befehle = gelesen.asCommandLineList().stream()
                .skip(1)
                .<Befehl>map(CommandLine::getCommand)
                .toList();
        if (aufruf.version) {
            konsole.schreibe("Pegelrecht " + Version.text() + "\n");
        } else if (aufruf.hilfe || befehle.stream().anyMatch(Befehl::hilfeVerlangt)) {
            konsole.schreibe(Resources.text(Main.class, "hilfe.txt"));
        } else if (!befehle.isEmpty()) {
            return befehle.get(befehle.size() - 1).fuehreAus(konsole);
        } else {
            throw new Abbruch(Resources.text(Main.class, "hilfe.txt"));
        }
        return Rueckgabe.ERFUELLT;
    }
}
