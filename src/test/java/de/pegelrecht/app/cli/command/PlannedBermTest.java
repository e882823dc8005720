package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.cli.output.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannedBermTest {
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"115, false", "115.1, true"})
    void aPlannedBermIsDrawnDemandedAndDoubted(String crown, boolean doubted) throws IOException {
        Files.writeString(
                folder.resolve("dgm.asc"),
                "ncols 2\nnrows 2\nxllcorner -1000\nyllcorner -1000\ncellsize 1000\n100 100\n100 100\n");
        String text = """
                format: 1
                regelwerk: ta-laerm
                anlage: {genehmigungsbeduerftig: ja}
                prognose: {verfahren: iso-9613-2}
                immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, lage: [70, 0, 4]}]
                quellen: [{id: Q, lwa: 80, lwa_max: 90, lage: [0, 0, 1]}]
                hindernisse: [{id: W, linie: [[-5, -9], [-5, 9]], hoehe: 3, absorption: 0.2, reflexionsseite: rechts}]
                gelaende:
                  datei: dgm.asc
                  linien:
                    - [[10, -40, 100], [50, -40, 100], [50, 40, 100], [10, 40, 100], [10, -40, 100]]
                    - [[30, -20, KRONE], [30, 20, KRONE]]
                """.replace("KRONE", crown);
        assertThat(run("pruefen", text, "v.html --karte --ausschnitt -10,-10,70,50 --raster 20"))
                .as(error.toString(UTF_8))
                .isZero();
        String report = Files.readString(folder.resolve("v.html")).replace('\u00a0', ' ');
        assertThat(report.split("Wall oder Einschnitt<")).as("in plan and map").hasSize(3);
        assertThat(report.split("reflektierende Seite<")).hasSize(3);
        assertThat(report)
                .contains(
                        "die Höhe der Karte folgt dem Boden",
                        "Linie durch (30; -20) auf 115",
                        "über dem bisherigen Boden");
        assertThat(report.contains("selten aufgeschüttet")).isEqualTo(doubted);
    }

    private int run(String command, String text, String call) throws IOException {
        error.reset();
        Path file = Files.writeString(folder.resolve("fall.yaml"), text.replace("ORTE\n", ""));
        List<String> args = new ArrayList<>(List.of(call.split(" ")));
        args.set(0, folder.resolve(args.get(0)).toString());
        args.addAll(0, List.of(command, file.toString(), "-o"));
        return RootCommand.execute(
                new Terminal(new ByteArrayOutputStream(), error, UTF_8, false, Terminal.Watched.NONE),
                args.toArray(String[]::new));
    }
}
