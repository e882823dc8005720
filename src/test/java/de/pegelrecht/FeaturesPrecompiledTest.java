package de.pegelrecht;

import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The features against the rules as the jar ships them. */
@Suite
@IncludeEngines("cucumber")
@SelectPackages("features")
class FeaturesPrecompiledTest {}
