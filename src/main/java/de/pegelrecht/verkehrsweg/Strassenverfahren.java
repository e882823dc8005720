package de.pegelrecht.verkehrsweg;

import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.verkehrsweg.fakten.Emissionshoehe;
import java.util.List;

/** What the two editions of the RLS do differently for a road. */
interface Strassenverfahren {
    Rls ausbreitung();

    Emissionshoehe hoehe();

    /** The sound power per metre of each of so many lanes. */
    List<Double> emission(Strasse strasse, int spuren, Rechenweg weg);

    /** The surcharge that depends on where on the road a way starts. */
    double amWeg(Strassenumfeld umfeld, Strahl strahl);

    /** The surcharge that depends on where the place lies. */
    double amOrt(Strasse strasse, Immissionsort ort, Rechenweg weg);
}
