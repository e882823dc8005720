package de.pegelrecht.regelwerk.engine;

/** How Drools builds its network. */
final class DroolsSettings {
    private DroolsSettings() {}

    /**
     * Drools 10 by default cuts the network into segments while it adds packages. A rule that shares its first
     * conditions with another and ends in {@code not} may then never fire, without any message (apache/incubator-kie
     * 7109 and 7115). Segments that are made on first use have no such fault. Drools reads the choice once per JVM.
     */
    static void apply() {
        System.setProperty("drools.useEagerSegmentCreation", "false");
    }
}
