package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** A row of a vehicle's data sheet: the level of all octaves together, and how far each lies from it. */
public record Teilquelle(int nummer, double gesamt, Oktavwerte differenzen) {
    public Teilquelle gesamtpegel(double dezibel) {
        return new Teilquelle(nummer, dezibel, differenzen);
    }

    public Teilquelle inOktaven(double... werte) {
        return new Teilquelle(nummer, gesamt, Tafelbausteine.oktaven(werte));
    }
}
