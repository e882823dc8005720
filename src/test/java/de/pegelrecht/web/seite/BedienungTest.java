package de.pegelrecht.web.seite;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.web.Webserver;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Keyboard, narrow windows, links, and a server that is slow or gone. */
@ExtendWith(ImBrowser.class)
class BedienungTest {
    @Test
    void theKeyboardAloneStartsACaseAndKeepsItsPlace(Seite seite) {
        assertThat(seite.barrieren()).isEmpty();
        tabuliereZu(seite, "Neuer Fall: TA Lärm").sendKeys(Keys.ENTER);
        seite.stand();
        tabuliereZu(seite, "Titel").sendKeys("Mit der Tastatur");
        assertThat(seite.wert("titel")).isEqualTo("Mit der Tastatur");

        tabuliereZu(seite, "Immissionsort hinzufügen: Immissionsorte").sendKeys(Keys.ENTER);
        assertThat(seite.fokus()).isEqualTo(seite.feld("immissionsorte[1].id"));
        tabuliereZu(seite, "Immissionsort entfernen: Immissionsorte, Nr. 2").sendKeys(Keys.ENTER);
        assertThat(seite.fokus().getAccessibleName()).isEqualTo("Immissionsort hinzufügen: Immissionsorte");

        seite.klicke(".sprung[href='#ergebnis-titel']");
        assertThat(seite.fokus().getText()).isEqualTo("Ergebnis");
    }

    private static WebElement tabuliereZu(Seite seite, String name) {
        for (int i = 0; i < 60 && !seite.fokus().getAccessibleName().equals(name); i++) {
            new Actions(seite.treiber()).sendKeys(Keys.TAB).perform();
        }
        assertThat(seite.fokus().getAccessibleName()).isEqualTo(name);
        return seite.fokus();
    }

    @Test
    void aNarrowWindowNeedsNoSidewaysScrolling(Seite seite) {
        seite.breite(320);
        seite.beispiel("baeckerei.yaml");
        seite.klappeAuf("quellen[2]");
        assertThat(
                        seite.treiber()
                                .executeScript(
                                        "const { scrollWidth, clientWidth } = document.documentElement; return scrollWidth - clientWidth"))
                .isEqualTo(0L);
        assertThat(seite.barrieren()).isEmpty();
    }

    @Test
    void aClauseOpensItsPageOfTheCatalogueInANewTab(Seite seite) {
        seite.beispiel("baeckerei.yaml");
        String formular = seite.treiber().getWindowHandle();
        assertThat(seite.text("#bericht a.fundstelle")).isEqualTo("TA Lärm Nr. 4.2 Buchst. a");
        seite.klicke("#bericht a.fundstelle");
        Seite.warte("a second tab", () -> seite.treiber().getWindowHandles().size() == 2);
        seite.treiber().getWindowHandles().stream()
                .filter(tab -> !tab.equals(formular))
                .forEach(seite.treiber().switchTo()::window);
        Seite.warte("the clause", () -> seite.treiber().getPageSource().contains("Nr. 4.2 Buchst. a"));
        assertThat(seite.treiber().getCurrentUrl()).contains("/regeln");
    }

    @Test
    void aPassIsWithdrawnAtOnceAndALateAnswerIsNeverShown(Seite seite) {
        assertThat(seite.beispiel("radlader.yaml")).isEqualTo("erfuellt");
        seite.klappeAuf("vorgaenge[0]");
        seite.treiber().executeScript("""
                const echt = fetch, frei = new Promise((gib) => { window.gibFrei = gib; }), stand = document.getElementById('stand');
                window.fetch = async (...was) => { document.body.classList.add('gesendet'); await frei; return echt(...was); };
                window.gezeigt = [];
                new MutationObserver(() => gezeigt.push(stand.dataset.stand)).observe(stand, { attributes: true });""");
        seite.tippe("titel", "Noch immer leise");
        assertThat(seite.text("#standwort")).isEqualTo("Wird geprüft …");
        assertThat(seite.alle("#bericht[inert]")).hasSize(1);

        seite.warteAuf("body.gesendet");
        seite.tippe("vorgaenge[0].emissionspegel", "120");
        seite.treiber().executeScript("gibFrei()");
        assertThat(seite.stand()).isEqualTo("nicht-erfuellt");
        assertThat(seite.treiber().executeScript("return gezeigt.includes('erfuellt')"))
                .isEqualTo(false);
    }

    @Test
    void aServerThatIsGoneIsNamedAndLeavesNoVerdict(Seite seite) throws IOException {
        try (Webserver eigener = Webserver.starte()) {
            seite.beginne(eigener.adresse());
            assertThat(seite.beispiel("radlader.yaml")).isEqualTo("erfuellt");
        }
        seite.tippe("titel", "Ohne Server");
        assertThat(seite.stand()).isEqualTo("gestoert");
        assertThat(seite.text("#standsatz")).contains("Das Programm antwortet nicht");
        assertThat(seite.text("#bericht")).isEmpty();
        assertThat(seite.wert("titel")).isEqualTo("Ohne Server");
        assertThat(seite.konsole()).allMatch(zeile -> zeile.contains("net::ERR_"));
    }
}
