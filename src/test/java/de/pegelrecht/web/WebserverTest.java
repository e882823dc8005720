package de.pegelrecht.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Vorlagen;
import de.pegelrecht.regelpflege.Arbeitsordner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebserverTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static Webserver server;

    private record Teil(String name, String datei, String inhalt) {}

    @BeforeAll
    static void starte() throws IOException {
        server = Webserver.starte(0, Arbeitsordner.mitgeliefert(), new Webserver.Grenzen(1, Duration.ofMinutes(1)));
    }

    @AfterAll
    static void beende() {
        server.close();
    }

    @Test
    void theApiGivesWhatTheLibraryGives() throws Exception {
        String fall = beispiel("baeckerei.yaml");
        HttpResponse<String> antwort = sende(an("api/pruefen").POST(BodyPublishers.ofString(fall)));
        assertThat(antwort.statusCode()).isEqualTo(200);
        assertThat(Pegelrecht.ausJson(antwort.body()))
                .isEqualTo(Pegelrecht.mitgeliefert().pruefe("fall", fall.getBytes(UTF_8)));
    }

    @Test
    void aBadCaseGives422WithAllItsErrors() throws Exception {
        HttpResponse<String> antwort = sende(an("api/pruefen").POST(BodyPublishers.ofString("""
                {"format": 1, "regelwerk": "ta-laerm", "stichtag": "morgen", "immissionsorte": [{"id": "A", "gebiet": "XY"}]}""")));
        assertThat(antwort.statusCode()).isEqualTo(422);
        assertThat(JSON.readTree(antwort.body()).findValuesAsText("pfad"))
                .contains("stichtag", "immissionsorte[0].gebiet");
        assertThat(verstoesse("Fehlschlag", antwort.body())).isEmpty();
    }

    @Test
    void everyExampleGivesAResultThatOpenApiDescribesInFull() throws Exception {
        JsonNode beispiele = JSON.readTree(sende(an("formular/beispiele")).body());
        assertThat(beispiele.findValuesAsText("regelwerk")).containsAll(Vorlagen.regelwerke());
        for (JsonNode eines : beispiele) {
            List<Teil> teile = new ArrayList<>(List.of(
                    new Teil("fall", "a.yaml", beispiel(eines.get("datei").asText()))));
            for (JsonNode beilage : eines.get("beilagen")) {
                teile.add(new Teil("beilage", beilage.asText(), beispiel(beilage.asText())));
            }
            assertThat(verstoesse(
                            "Ergebnis",
                            lade("api/pruefen", teile.toArray(Teil[]::new)).body()))
                    .as("%s", eines)
                    .isEmpty();
        }
    }

    @Test
    void aPathOnTheServerIsNeverRead() throws Exception {
        for (String pfad : List.of(
                "examples/gutachten-orte.csv",
                Path.of("examples/gutachten-orte.csv").toAbsolutePath().toString())) {
            HttpResponse<String> antwort = sende(an("api/pruefen")
                    .POST(BodyPublishers.ofString(beispiel("gutachten.yaml").replace("gutachten-orte.csv", pfad))));
            assertThat(antwort.statusCode()).isEqualTo(422);
            assertThat(antwort.body()).contains("liegt dem Fall nicht bei");
        }
    }

    @Test
    void oneAttachmentNeverStandsForTwoFiles() throws Exception {
        Teil orte = new Teil(
                "beilage", "Räume.csv", "id;gebiet;beurteilungspegel tag;beurteilungspegel nacht\nA;WA;40;30\n");
        String kopf = "format: 1\nregelwerk: ta-laerm\nimmissionsorte: ";
        assertThat(lade("api/pruefen", new Teil("fall", "a.yaml", kopf + "nord\\Räume.csv"), orte)
                        .statusCode())
                .isEqualTo(200);
        assertThat(lade("api/pruefen", new Teil("fall", "a.yaml", kopf + "[nord/Räume.csv, sued/Räume.csv]"), orte)
                        .body())
                .contains("heißt bis auf den Ordner wie");
    }

    @Test
    void rulesAreNotAccepted() throws Exception {
        String fall = beispiel("baeckerei.yaml");
        assertThat(lade("api/pruefen", new Teil("fall", "a.yaml", fall), new Teil("regeln", "a.drl", "rule"))
                        .statusCode())
                .isEqualTo(400);
        assertThat(sende(an("api/pruefen?regeln=rules").POST(BodyPublishers.ofString(fall)))
                        .statusCode())
                .isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:PORT, , 200",
        "LOCALHOST:PORT, http://localhost:PORT, 200",
        "fremd.example:PORT, , 403",
        "127.0.0.1.fremd.example:PORT, , 403",
        "127.0.0.1:PORT, http://fremd.example, 403",
        "127.0.0.1:PORT, http://127.0.0.1:1, 403",
        "127.0.0.1:PORT, 'null', 403"
    })
    void aForeignHostOrOriginIsRefused(String host, String herkunft, int status) throws IOException {
        String kopf =
                "GET /api/openapi.json HTTP/1.1\r\nHost: " + host + (herkunft == null ? "" : "\r\nOrigin: " + herkunft);
        assertThat(roh(kopf)).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void aRequestOverTheLimitIsRefusedWhetherOrNotItStatesItsLength() throws Exception {
        assertThat(roh("POST /api/pruefen HTTP/1.1\r\nHost: localhost:PORT\r\nContent-Length: 1048577"))
                .startsWith("HTTP/1.1 413");
        HttpRequest.Builder ohneLaenge = an("api/pruefen")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[(1 << 20) + 1])));
        assertThat(sende(ohneLaenge).statusCode()).isEqualTo(413);
    }

    @ParameterizedTest
    @CsvSource({
        "api/pruefen, 1, 3000000, true",
        "api/pruefen, 40, 100000, true",
        "formular/oeffnen, 1, 30000000, true",
        "formular/speichern, 1, 3000000, false",
        "formular/pruefen, 3, 500000, false",
        "formular/pdf, 1, 1048577, true"
    })
    void anUploadWithoutALengthIsRefusedOverTheLimit(String pfad, int teile, int groesse, boolean datei)
            throws Exception {
        String teil = "--x\r\nContent-Disposition: form-data; name=\"fall\"" + (datei ? "; filename=\"a\"" : "")
                + "\r\n\r\n" + "a".repeat(groesse) + "\r\n";
        byte[] inhalt = (teil.repeat(teile) + "--x--\r\n").getBytes(UTF_8);
        for (String art : List.of("multipart/form-data; boundary=x", "application/x-www-form-urlencoded")) {
            HttpResponse<String> antwort = sende(an(pfad).header("Content-Type", art)
                    .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(inhalt))));
            assertThat(antwort.statusCode()).isEqualTo(413);
            assertThat(antwort.body()).contains("größer als 1 MB");
        }
    }

    @Test
    void aCheckWithoutTimeEndsWithAdvice() throws Exception {
        try (Webserver eilig =
                Webserver.starte(0, Arbeitsordner.mitgeliefert(), new Webserver.Grenzen(1, Duration.ZERO))) {
            HttpResponse<String> antwort =
                    sende(HttpRequest.newBuilder(eilig.adresse().resolve("api/pruefen"))
                            .POST(BodyPublishers.ofString(beispiel("logistikhalle.yaml"))));
            assertThat(antwort.statusCode()).isEqualTo(503);
            assertThat(antwort.body()).contains("pegelrecht pruefen");
        }
    }

    @Test
    void aBrokenUploadIsABadRequest() throws Exception {
        assertThat(sende(an("api/pruefen")
                                .header("Content-Type", "multipart/form-data; boundary=x")
                                .POST(BodyPublishers.ofString("--x\r\nabgebrochen")))
                        .statusCode())
                .isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({
        "vermerk.css, 200",
        "regeln/ta-laerm-nr-6-5, 200",
        "regeln/x, 404",
        "seite/openapi.json, 404",
        "formular/beispiele/x.yaml, 404",
        "api/pruefen, 405"
    })
    void everyAnswerCarriesAStrictPolicy(String pfad, int status) throws Exception {
        HttpResponse<String> antwort = sende(an(pfad));
        assertThat(antwort.statusCode()).isEqualTo(status);
        assertThat(antwort.headers().allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe", "*");
    }

    @Test
    void aLargeFormIsSavedUnderAHarmlessName() throws Exception {
        HttpResponse<String> antwort = lade(
                "formular/speichern",
                new Teil("name", null, "Bä\"r\r\nX: y.yaml"),
                new Teil("fall", null, "{\"titel\": \"T\"" + " ".repeat(500_000) + "}"));
        assertThat(antwort.body()).isEqualTo("titel: T\n");
        assertThat(antwort.headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"B__r__X__y.yaml\"; filename*=UTF-8''B%C3%A4_r__X_%20y.yaml");
    }

    @Test
    void aPortInUseIsReported() {
        assertThatThrownBy(() -> Webserver.starte(
                        server.adresse().getPort(), Arbeitsordner.mitgeliefert(), Webserver.Grenzen.VORGABE))
                .isInstanceOf(IOException.class);
    }

    /** The description allows further keys; this release must have none. */
    private static List<?> verstoesse(String name, String json) throws Exception {
        ObjectNode beschreibung =
                (ObjectNode) JSON.readTree(sende(an("api/openapi.json")).body());
        schliesse(beschreibung.retain("components"));
        beschreibung.put("$ref", "#/components/schemas/" + name);
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(beschreibung)
                .validate(json, InputFormat.JSON);
    }

    private static void schliesse(JsonNode schema) {
        schema.forEach(WebserverTest::schliesse);
        if (schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
    }

    private static String roh(String kopf) throws IOException {
        int port = server.adresse().getPort();
        try (Socket leitung = new Socket(server.adresse().getHost(), port)) {
            leitung.getOutputStream().write((kopf.replace("PORT", "" + port) + "\r\n\r\nx").getBytes(UTF_8));
            return new String(leitung.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
        }
    }

    private static HttpResponse<String> lade(String pfad, Teil... teile) throws Exception {
        String inhalt = Stream.of(teile)
                .map(teil -> "--grenze\r\nContent-Disposition: form-data; name=\"" + teil.name()
                        + (teil.datei() == null ? "" : "\"; filename=\"" + teil.datei()) + "\"\r\n\r\n" + teil.inhalt()
                        + "\r\n")
                .collect(Collectors.joining("", "", "--grenze--\r\n"));
        return sende(an(pfad).header("Content-Type", "multipart/form-data; boundary=grenze")
                .POST(BodyPublishers.ofString(inhalt)));
    }

    private static HttpRequest.Builder an(String pfad) {
        return HttpRequest.newBuilder(server.adresse().resolve(pfad));
    }

    private static HttpResponse<String> sende(HttpRequest.Builder anfrage) throws Exception {
        return CLIENT.send(anfrage.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String beispiel(String name) throws IOException {
        return Files.readString(Path.of("examples", name));
    }
}
