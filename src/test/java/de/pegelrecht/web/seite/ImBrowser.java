package de.pegelrecht.web.seite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives each test the start page in the one shared browser, and fails it on any error in the console. */
final class ImBrowser implements BeforeAllCallback, BeforeEachCallback, AfterEachCallback, ParameterResolver {
    @Override
    public void beforeAll(ExtensionContext kontext) {
        Browser.setzeVoraus();
    }

    @Override
    public void beforeEach(ExtensionContext kontext) {
        seite(kontext).beginne(browser(kontext).server().adresse());
    }

    @Override
    public void afterEach(ExtensionContext kontext) {
        assertThat(seite(kontext).konsole()).as("console").isEmpty();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext kontext) {
        return parameter.getParameter().getType() == Seite.class;
    }

    @Override
    public Seite resolveParameter(ParameterContext parameter, ExtensionContext kontext) {
        return seite(kontext);
    }

    private static Seite seite(ExtensionContext kontext) {
        return new Seite(browser(kontext).treiber());
    }

    private static Browser browser(ExtensionContext kontext) {
        return kontext.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Browser.class, art -> Browser.starte(), Browser.class);
    }
}
