package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What all guided tasks share: reading answers, messages, and the ways between questions and case. */
@ExtendWith(BrowserExtension.class)
class TaskFrameTest {
    @Test
    void numbersTimesAndDatesAreReadAsGermansWriteThem(BrowserPage page) {
        assertThat(readAs(page, "number", "4,5", "4.5", " 12 m", "0,125", "1.200", "1,200", "4,5,6", "1e3", "-1"))
                .isEqualTo("4.5 4.5 12 0.125 ! ! ! ! !");
        assertThat(readAs(page, "time", "6", "6:30", "22.00 Uhr", "24", "24:01", "6:60", "630"))
                .isEqualTo("06:00 06:30 22:00 24:00 ! ! !");
        assertThat(readAs(page, "date", "2.3.2026", "2026-03-02", "30.02.2026", "2.3.26"))
                .isEqualTo("2026-03-02 2026-03-02 ! !");
    }

    private static Object readAs(BrowserPage page, String type, String... texts) {
        return page.driver().executeScript("""
                const [type, texts] = arguments, { read } = await import('/seite/tasks/frame/answers.js');
                return texts.map((a) => read([{ type, id: 'a', unit: 'm' }], { a }))
                  .map(({ items, answers }) => (items[0].fault ? '!' : answers.a)).join(' ');""", type, texts);
    }

    @Test
    void faultsStandBesideTheirQuestionsAlsoInANarrowWindow(BrowserPage page) {
        page.setWidth(320);
        GuidedTask task =
                GuidedTask.start(page, "waermepumpe").type("power", "5,8").submit();

        assertThat(task.fault("power")).isEqualTo("Möglich sind 20 bis 130 dB(A).");
        assertThat(task.fault("placement")).isEqualTo("Wählen Sie eine Antwort.");
        assertThat(page.focus().getAccessibleName()).startsWith("Welchen Schallleistungspegel");
        assertThat(page.accessibilityFaults()).isEmpty();
        assertThat(page.driver().executeScript("return document.documentElement.scrollWidth <= 320"))
                .isEqualTo(true);
        assertThat(task.type("power", "58").fault("power")).isEmpty();
    }

    @Test
    void answersLastAsLongAsTheirCase(BrowserPage page, @TempDir Path folder) throws IOException {
        GuidedTask task = GuidedTask.start(page, "waermepumpe").example().type("fileNumber", "70-1");
        task.finish();
        page.driver().navigate().refresh();
        page.status();
        page.type("titel", "Von Hand");
        assertThat(task.notes()).contains("seither geändert");

        page.driver().navigate().back();
        page.waitFor("#task-submit");
        task.type("distance", "7").submit();
        page.waitFor("dialog[open]");
        page.press("Änderungen verwerfen");
        page.status();
        assertThat(Files.readString(page.download("#speichern", folder.resolve("70-1.yaml"))))
                .contains("abstand: 7", "aufstellung: wand", "Angelegt mit der Aufgabe")
                .doesNotContain("Von Hand");

        page.closeCase();
        assertThat(GuidedTask.start(page, "waermepumpe").submit().fault("power"))
                .isNotEmpty();
    }
}
