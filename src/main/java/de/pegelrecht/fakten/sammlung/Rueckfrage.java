package de.pegelrecht.fakten.sammlung;

import java.util.List;

/** For the yardsticks that depend on a computed figure, as the hours of a Sunday depend on its use. */
public interface Rueckfrage {
    /** What the rules would state with one more fact, which was computed from these yardsticks. */
    Faktenstand falls(Record fakt, List<?> grundlagen);
}
