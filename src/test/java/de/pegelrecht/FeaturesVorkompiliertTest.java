package de.pegelrecht;

import de.pegelrecht.werkstatt.Pruefstand;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The features against the rules as the jar ships them. */
@Suite
@IncludeEngines("cucumber")
@SelectPackages("features")
final class FeaturesVorkompiliertTest {
    private FeaturesVorkompiliertTest() {}

    @BeforeSuite
    static void waehleRegeln() {
        Pruefstand.verwende(Pegelrecht.mitgeliefert());
    }
}
