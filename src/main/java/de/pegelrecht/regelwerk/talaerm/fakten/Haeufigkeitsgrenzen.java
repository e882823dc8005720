package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fall.Wochentage;

/** How often rare events may take place: days of this plant, weekends in a row, days of all plants. */
public record Haeufigkeitsgrenzen(int tage, int wochenenden, int tageZusammen, Wochentage wochenende, String wortlaut)
        implements Massstab {}
