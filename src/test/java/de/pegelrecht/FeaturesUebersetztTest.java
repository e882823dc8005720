package de.pegelrecht;

import de.pegelrecht.werkstatt.Pruefstand;
import java.nio.file.Path;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The features against rules/ compiled at run time: Drools' two compilers can differ. */
@Suite
@IncludeEngines("cucumber")
@SelectPackages("features")
final class FeaturesUebersetztTest {
    private FeaturesUebersetztTest() {}

    @BeforeSuite
    static void waehleRegeln() {
        Pruefstand.verwende(Pegelrecht.mitRegeln(Path.of("rules")));
    }
}
