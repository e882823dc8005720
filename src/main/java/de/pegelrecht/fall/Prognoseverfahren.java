package de.pegelrecht.fall;

/** How a level follows from a sound power. */
public enum Prognoseverfahren {
    UEBERSCHLAEGIG,
    ISO_9613_2,
    VDI_2714
}
