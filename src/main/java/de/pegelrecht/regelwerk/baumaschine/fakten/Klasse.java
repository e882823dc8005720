package de.pegelrecht.regelwerk.baumaschine.fakten;

/** A size class, both ends included. Rules write it as {@code Klasse.ALLE.ab(5).unter(10)}. */
public record Klasse(double kleinster, double groesster) {
    public static final Klasse ALLE = new Klasse(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Klasse ab(double wert) {
        return new Klasse(wert, groesster);
    }

    public Klasse ueber(double wert) {
        return ab(Math.nextUp(wert));
    }

    public Klasse bis(double wert) {
        return new Klasse(kleinster, wert);
    }

    public Klasse unter(double wert) {
        return bis(Math.nextDown(wert));
    }

    public boolean umfasst(double wert) {
        return wert >= kleinster && wert <= groesster;
    }
}
