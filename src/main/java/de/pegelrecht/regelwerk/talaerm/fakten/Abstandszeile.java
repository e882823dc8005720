package de.pegelrecht.regelwerk.talaerm.fakten;

/** A row of the LAI guide's table: the least distance in metres for an Emissionspegel. */
public record Abstandszeile(double pegel, double meter) {
    public static Abstandszeile emissionspegel(double pegel) {
        return new Abstandszeile(pegel, 0);
    }

    public Abstandszeile mindestensMeter(double abstand) {
        return new Abstandszeile(pegel, abstand);
    }
}
