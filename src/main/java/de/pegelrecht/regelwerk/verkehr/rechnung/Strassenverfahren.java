package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Strassenumfeld;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** What the two editions of the RLS do differently for a road. */
interface Strassenverfahren {
    Rls ausbreitung();

    /** The sound power per metre of each of so many lanes, on a gradient in per cent along the first. */
    List<Double> emission(Strasse strasse, int spuren, double steigung, Streckenprotokoll weg);

    /** The sound power of a car park with so many movements of cars an hour. */
    double parkplatz(double bewegungen);

    /** What a gradient in the direction of travel adds to the emission of a level road, in dB. */
    DoubleUnaryOperator neigung(Strasse strasse, Streckenprotokoll weg);

    /** Whether this gradient adds anything, uphill or downhill. */
    boolean zaehlt(double steigung);

    /** The surcharge that depends on where on the road a way starts. */
    double amWeg(Strassenumfeld umfeld, Strahl strahl);

    /** The surcharge that depends on where the place lies. */
    double amOrt(Strasse strasse, Immissionsort ort, Streckenprotokoll weg);
}
