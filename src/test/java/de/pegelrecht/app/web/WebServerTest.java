package de.pegelrecht.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.workshop.Workspace;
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

class WebServerTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static WebServer server;

    private record Part(String name, String file, String content) {}

    @BeforeAll
    static void start() throws IOException {
        server = WebServer.start(0, Workspace.shipped(), new WebServer.Limits(1, Duration.ofMinutes(1)));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theApiGivesWhatTheLibraryGives() throws Exception {
        String caseFile = example("baeckerei.yaml");
        HttpResponse<String> response = send(to("api/pruefen").POST(BodyPublishers.ofString(caseFile)));
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(Pegelrecht.ausJson(response.body()))
                .isEqualTo(Pegelrecht.mitgeliefert().pruefe("fall", caseFile.getBytes(UTF_8)));
    }

    @Test
    void aBadCaseGives422WithAllItsErrors() throws Exception {
        HttpResponse<String> response = send(to("api/pruefen").POST(BodyPublishers.ofString("""
                {"format": 1, "regelwerk": "ta-laerm", "stichtag": "morgen", "immissionsorte": [{"id": "A", "gebiet": "XY"}]}""")));
        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(JSON.readTree(response.body()).findValuesAsText("pfad"))
                .contains("stichtag", "immissionsorte[0].gebiet");
        assertThat(violations("Fehlschlag", response.body())).isEmpty();
    }

    @Test
    void everyExampleGivesAResultThatOpenApiDescribesInFull() throws Exception {
        JsonNode examples = JSON.readTree(send(to("formular/beispiele")).body());
        assertThat(examples.findValuesAsText("regelwerk")).containsAll(CaseTemplates.regelwerke());
        for (JsonNode each : examples) {
            List<Part> parts = new ArrayList<>(
                    List.of(new Part("fall", "a.yaml", example(each.get("datei").asText()))));
            for (JsonNode attachment : each.get("beilagen")) {
                parts.add(new Part("beilage", attachment.asText(), example(attachment.asText())));
            }
            assertThat(violations(
                            "Ergebnis",
                            upload("api/pruefen", parts.toArray(Part[]::new)).body()))
                    .as("%s", each)
                    .isEmpty();
        }
    }

    @Test
    void aPathOnTheServerIsNeverRead() throws Exception {
        for (String path : List.of(
                "examples/gutachten-orte.csv",
                Path.of("examples/gutachten-orte.csv").toAbsolutePath().toString())) {
            HttpResponse<String> response = send(to("api/pruefen")
                    .POST(BodyPublishers.ofString(example("gutachten.yaml").replace("gutachten-orte.csv", path))));
            assertThat(response.statusCode()).isEqualTo(422);
            assertThat(response.body()).contains("liegt dem Fall nicht bei");
        }
    }

    @Test
    void oneAttachmentNeverStandsForTwoFiles() throws Exception {
        Part orte = new Part(
                "beilage", "Räume.csv", "id;gebiet;beurteilungspegel tag;beurteilungspegel nacht\nA;WA;40;30\n");
        String head = "format: 1\nregelwerk: ta-laerm\nimmissionsorte: ";
        assertThat(upload("api/pruefen", new Part("fall", "a.yaml", head + "nord\\Räume.csv"), orte)
                        .statusCode())
                .isEqualTo(200);
        assertThat(upload("api/pruefen", new Part("fall", "a.yaml", head + "[nord/Räume.csv, sued/Räume.csv]"), orte)
                        .body())
                .contains("heißt bis auf den Ordner wie");
    }

    @Test
    void theSourcesCanBeSearchedAndTheQueryStaysText() throws Exception {
        HttpResponse<String> found = send(to("katalog?suche=G%C3%A4ste"));

        assertThat(found.body()).contains("Gäste im Freien", "art: gaeste").doesNotContain("art: tennis");
        assertThat(found.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("form-action 'self'");
        assertThat(send(to("katalog?suche=%22%3E%3Cb%3Exyz")).body())
                .contains("steht nichts im Katalog", "&quot;&gt;&lt;b&gt;xyz")
                .doesNotContain("<b>");
    }

    @Test
    void rulesAreNotAccepted() throws Exception {
        String caseFile = example("baeckerei.yaml");
        assertThat(upload("api/pruefen", new Part("fall", "a.yaml", caseFile), new Part("regeln", "a.drl", "rule"))
                        .statusCode())
                .isEqualTo(400);
        assertThat(send(to("api/pruefen?regeln=rules").POST(BodyPublishers.ofString(caseFile)))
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
    void aForeignHostOrOriginIsRefused(String host, String origin, int status) throws IOException {
        String head =
                "GET /api/openapi.json HTTP/1.1\r\nHost: " + host + (origin == null ? "" : "\r\nOrigin: " + origin);
        assertThat(sendRaw(head)).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void aRequestOverTheLimitIsRefusedWhetherOrNotItStatesItsLength() throws Exception {
        assertThat(sendRaw("POST /api/pruefen HTTP/1.1\r\nHost: localhost:PORT\r\nContent-Length: 1048577"))
                .startsWith("HTTP/1.1 413");
        HttpRequest.Builder withoutLength = to("api/pruefen")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[(1 << 20) + 1])));
        assertThat(send(withoutLength).statusCode()).isEqualTo(413);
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
    void anUploadWithoutALengthIsRefusedOverTheLimit(String path, int parts, int size, boolean file) throws Exception {
        String part = "--x\r\nContent-Disposition: form-data; name=\"fall\"" + (file ? "; filename=\"a\"" : "")
                + "\r\n\r\n" + "a".repeat(size) + "\r\n";
        byte[] content = (part.repeat(parts) + "--x--\r\n").getBytes(UTF_8);
        for (String contentType : List.of("multipart/form-data; boundary=x", "application/x-www-form-urlencoded")) {
            HttpResponse<String> response = send(to(path).header("Content-Type", contentType)
                    .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(content))));
            assertThat(response.statusCode()).isEqualTo(413);
            assertThat(response.body()).contains("größer als 1 MB");
        }
    }

    @Test
    void aCheckWithoutTimeEndsWithAdvice() throws Exception {
        try (WebServer hurried = WebServer.start(0, Workspace.shipped(), new WebServer.Limits(1, Duration.ZERO))) {
            HttpResponse<String> response =
                    send(HttpRequest.newBuilder(hurried.address().resolve("api/pruefen"))
                            .POST(BodyPublishers.ofString(example("logistikhalle.yaml"))));
            assertThat(response.statusCode()).isEqualTo(503);
            assertThat(response.body()).contains("pegelrecht pruefen");
        }
    }

    @Test
    void aBrokenUploadIsABadRequest() throws Exception {
        assertThat(send(to("api/pruefen")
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
    void everyAnswerCarriesAStrictPolicy(String path, int status) throws Exception {
        HttpResponse<String> response = send(to(path));
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe", "*");
    }

    @Test
    void aLargeFormIsSavedUnderAHarmlessName() throws Exception {
        HttpResponse<String> response = upload(
                "formular/speichern",
                new Part("name", null, "Bä\"r\r\nX: y.yaml"),
                new Part("fall", null, "{\"titel\": \"T\"" + " ".repeat(500_000) + "}"));
        assertThat(response.body()).isEqualTo("titel: T\n");
        assertThat(response.headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"B__r__X__y.yaml\"; filename*=UTF-8''B%C3%A4_r__X_%20y.yaml");
    }

    @Test
    void aPortInUseIsReported() {
        assertThatThrownBy(() ->
                        WebServer.start(server.address().getPort(), Workspace.shipped(), WebServer.Limits.DEFAULT))
                .isInstanceOf(IOException.class);
    }

    /** The description allows further keys; this release must have none. */
    private static List<?> violations(String name, String json) throws Exception {
        ObjectNode description =
                (ObjectNode) JSON.readTree(send(to("api/openapi.json")).body());
        forbidOtherKeys(description.retain("components"));
        description.put("$ref", "#/components/schemas/" + name);
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(description)
                .validate(json, InputFormat.JSON);
    }

    private static void forbidOtherKeys(JsonNode schema) {
        schema.forEach(WebServerTest::forbidOtherKeys);
        if (schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
    }

    private static String sendRaw(String head) throws IOException {
        int port = server.address().getPort();
        try (Socket socket = new Socket(server.address().getHost(), port)) {
            socket.getOutputStream().write((head.replace("PORT", "" + port) + "\r\n\r\nx").getBytes(UTF_8));
            return new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
        }
    }

    private static HttpResponse<String> upload(String path, Part... parts) throws Exception {
        String content = Stream.of(parts)
                .map(part -> "--grenze\r\nContent-Disposition: form-data; name=\"" + part.name()
                        + (part.file() == null ? "" : "\"; filename=\"" + part.file()) + "\"\r\n\r\n" + part.content()
                        + "\r\n")
                .collect(Collectors.joining("", "", "--grenze--\r\n"));
        return send(to(path).header("Content-Type", "multipart/form-data; boundary=grenze")
                .POST(BodyPublishers.ofString(content)));
    }

    private static HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(server.address().resolve(path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String example(String name) throws IOException {
        return Files.readString(Path.of("examples", name));
    }
}
