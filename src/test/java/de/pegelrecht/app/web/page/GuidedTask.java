package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.openqa.selenium.Keys;

/** Answers a task's questions, named by their path such as {@code places[0].name}, and counts every click and field. */
final class GuidedTask {
    private final BrowserPage page;
    private int inputs;

    private GuidedTask(BrowserPage page) {
        this.page = page;
    }

    /** Chooses the task's card on the start page. */
    static GuidedTask start(BrowserPage page, String id) {
        page.click("[data-task='" + id + "']");
        page.waitFor("#task-submit");
        return new GuidedTask(page);
    }

    static String at(String path) {
        return "[data-question='" + path + "']";
    }

    GuidedTask type(String path, String text) {
        page.find(at(path) + " [type='text']").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
        return counted();
    }

    /** Options by their value, days as "mo" to "so", or one of the buttons "Mo–Fr", "Mo–Sa" and "täglich". */
    GuidedTask choose(String path, String... values) {
        for (String value : values) {
            var option = page.find(at(path) + " [value='" + value + "']");
            if (option.getTagName().equals("option")) {
                option.click();
            } else {
                option.sendKeys(Keys.SPACE);
            }
            counted();
        }
        return this;
    }

    GuidedTask unknown(String path) {
        return choose(path, "?");
    }

    GuidedTask attach(String path, Path file) {
        page.find(at(path) + " [type='file']").sendKeys(file.toAbsolutePath().toString());
        BrowserPage.await(
                "the file",
                () -> page.text(at(path) + " .dateiname")
                        .equals(file.getFileName().toString()));
        return counted();
    }

    /** Adds an entry to a list. */
    GuidedTask add(String path) {
        page.click(at(path) + " > .plus");
        return counted();
    }

    GuidedTask example() {
        page.click("#task-example");
        page.waitFor(at("title") + " [value^='Beispiel']");
        return counted();
    }

    /** Presses "Prüfen" and gives the verdict, as {@link BrowserPage#status} does. */
    String finish() {
        page.driver().executeScript("""
                window.plainFetch ??= fetch;
                window.fetch = async (...request) => {
                  const response = await plainFetch(...request);
                  if (request[0].endsWith('/pruefen')) window.lastCheck = await response.clone().text();
                  return response;
                };""");
        submit();
        assertThat(page.driver().executeScript("""
                return [...document.querySelectorAll('.question > .fault:not(:empty)')]
                  .map((fault) => `${fault.parentElement.dataset.question}: ${fault.textContent}`).join(' ')""")).as("faults").isEqualTo("");
        return page.status();
    }

    /** Presses "Prüfen" without expecting a verdict. */
    GuidedTask submit() {
        page.click("#task-submit");
        return counted();
    }

    /** From the result back to the questions. */
    GuidedTask back() {
        page.click("#task-return");
        page.waitFor("#task-submit");
        return this;
    }

    int inputs() {
        return inputs;
    }

    String fault(String path) {
        return page.text(at(path) + " > .fault");
    }

    /** What the task says it chose. */
    String notes() {
        return page.text("#task-note");
    }

    /** The open case; all its values are texts. */
    JsonNode fall() {
        return json("return sessionStorage.getItem('pegelrecht')").get("fall");
    }

    /** The JSON result after {@link #finish}. */
    JsonNode result() {
        JsonNode response = json("return lastCheck");
        assertThat(response.has("ergebnis")).as("a result in %s", response).isTrue();
        return response.get("ergebnis");
    }

    /** The first row of the result with this {@code zeit} and {@code groesse}. */
    JsonNode row(String zeit, String groesse) {
        for (JsonNode row : result().get("pruefungen")) {
            if (row.path("zeit").asText().equals(zeit)
                    && row.path("groesse").asText().equals(groesse)) {
                return row;
            }
        }
        throw new AssertionError("No row for " + zeit + " and " + groesse);
    }

    private JsonNode json(String script) {
        try {
            return new ObjectMapper().readTree((String) page.driver().executeScript(script));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private GuidedTask counted() {
        inputs++;
        return this;
    }
}
