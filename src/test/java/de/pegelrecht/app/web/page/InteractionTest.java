package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.web.WebServer;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Keyboard, narrow windows, links, and a server that is slow or gone. */
@ExtendWith(BrowserExtension.class)
class InteractionTest {
    @Test
    void theKeyboardAloneStartsACaseAndKeepsItsPlace(BrowserPage page) {
        assertThat(page.accessibilityFaults()).isEmpty();
        tabTo(page, "Neuer Fall: TA Lärm").sendKeys(Keys.ENTER);
        page.status();
        tabTo(page, "Titel").sendKeys("Mit der Tastatur");
        assertThat(page.value("titel")).isEqualTo("Mit der Tastatur");

        tabTo(page, "Immissionsort hinzufügen: Immissionsorte").sendKeys(Keys.ENTER);
        assertThat(page.focus()).isEqualTo(page.field("immissionsorte[1].id"));
        tabTo(page, "Immissionsort entfernen: Immissionsorte, Nr. 2").sendKeys(Keys.ENTER);
        assertThat(page.focus().getAccessibleName()).isEqualTo("Immissionsort hinzufügen: Immissionsorte");

        page.click(".sprung[href='#ergebnis-titel']");
        assertThat(page.focus().getText()).isEqualTo("Ergebnis");
    }

    private static WebElement tabTo(BrowserPage page, String name) {
        for (int i = 0; i < 60 && !page.focus().getAccessibleName().equals(name); i++) {
            new Actions(page.driver()).sendKeys(Keys.TAB).perform();
        }
        assertThat(page.focus().getAccessibleName()).isEqualTo(name);
        return page.focus();
    }

    @Test
    void aNarrowWindowNeedsNoSidewaysScrolling(BrowserPage page) {
        page.setWidth(320);
        page.openExample("baeckerei.yaml");
        page.expand("quellen[2]");
        assertThat(
                        page.driver()
                                .executeScript(
                                        "const { scrollWidth, clientWidth } = document.documentElement; return scrollWidth - clientWidth"))
                .isEqualTo(0L);
        assertThat(page.accessibilityFaults()).isEmpty();
    }

    @Test
    void aClauseOpensItsPageOfTheCatalogueInANewTab(BrowserPage page) {
        page.openExample("baeckerei.yaml");
        String form = page.driver().getWindowHandle();
        assertThat(page.text("#bericht a.fundstelle")).isEqualTo("TA Lärm Nr. 4.2 Buchst. a");
        page.click("#bericht a.fundstelle");
        BrowserPage.await("a second tab", () -> page.driver().getWindowHandles().size() == 2);
        page.driver().getWindowHandles().stream()
                .filter(tab -> !tab.equals(form))
                .forEach(page.driver().switchTo()::window);
        BrowserPage.await("the clause", () -> page.driver().getPageSource().contains("Nr. 4.2 Buchst. a"));
        assertThat(page.driver().getCurrentUrl()).contains("/regeln");
    }

    @Test
    void aPassIsWithdrawnAtOnceAndALateAnswerIsNeverShown(BrowserPage page) {
        assertThat(page.openExample("radlader.yaml")).isEqualTo("erfuellt");
        page.expand("vorgaenge[0]");
        page.driver().executeScript("""
                const echt = fetch, frei = new Promise((gib) => { window.gibFrei = gib; }), stand = document.getElementById('stand');
                window.fetch = async (...was) => { document.body.classList.add('gesendet'); await frei; return echt(...was); };
                window.gezeigt = [];
                new MutationObserver(() => gezeigt.push(stand.dataset.stand)).observe(stand, { attributes: true });""");
        page.type("titel", "Noch immer leise");
        assertThat(page.text("#standwort")).isEqualTo("Wird geprüft …");
        assertThat(page.all("#bericht[inert]")).hasSize(1);

        page.waitFor("body.gesendet");
        page.type("vorgaenge[0].emissionspegel", "120");
        page.driver().executeScript("gibFrei()");
        assertThat(page.status()).isEqualTo("nicht-erfuellt");
        assertThat(page.driver().executeScript("return gezeigt.includes('erfuellt')"))
                .isEqualTo(false);
    }

    @Test
    void aServerThatIsGoneIsNamedAndLeavesNoVerdict(BrowserPage page) throws IOException {
        try (WebServer own = Browser.startServer()) {
            page.begin(own.address());
            assertThat(page.openExample("radlader.yaml")).isEqualTo("erfuellt");
        }
        page.type("titel", "Ohne Server");
        assertThat(page.status()).isEqualTo("gestoert");
        assertThat(page.text("#standsatz")).contains("Das Programm antwortet nicht");
        assertThat(page.text("#bericht")).isEmpty();
        assertThat(page.value("titel")).isEqualTo("Ohne Server");
        assertThat(page.console()).allMatch(line -> line.contains("net::ERR_"));
    }
}
