package de.pegelrecht.fakten;

/**
 * Has the case run again with the other answer to an open question, and says what follows if a row then fares
 * differently. In its sentences, {@code {wert}} stands for the figure and {@code {namen}} for what is {@link Ungeklaert}.
 *
 * @param wortlaut the open question and its other answer
 * @param frage what to ask where a row stays open
 */
public record Gegenprobe(Regel regel, Gegenfall fall, double wert, Folge folge, String wortlaut, String frage) {

    /** What a different verdict under the other answer does to a row. */
    public enum Folge {
        /** A pass that would fare worse gets a Vorbehalt. */
        VORBEHALT,
        /** The same, except for a row that would only be open and no louder. */
        VORBEHALT_WENN_LAUTER,
        /** The same for an answer that raises levels by the figure. All such answers are also tried together. */
        VORBEHALT_ZUSAMMEN,
        /** The same for an answer that is tried only with all of those, and only on a row without a Vorbehalt. */
        VORBEHALT_DAZU,
        /** A row that would fare worse is open. */
        OFFEN_WENN_SCHLECHTER,
        /** A row that would fare worse or better is open. */
        OFFEN_WENN_ANDERS,
        /** Other rules decide, by the {@link Gegenergebnis}. */
        VERGLEICH
    }

    /** The other answer raises the level by so many dB at most. */
    public Gegenprobe lauterUm(double dezibel) {
        return new Gegenprobe(regel, fall, dezibel, Folge.VORBEHALT_ZUSAMMEN, wortlaut, frage);
    }

    /** Tried only with all answers that raise the level, where they bring it within so many dB of its limit. */
    public Gegenprobe nurZusammenAbAbstand(double dezibel) {
        return new Gegenprobe(regel, fall, dezibel, Folge.VORBEHALT_DAZU, wortlaut, frage);
    }

    /** The other answer's figure. */
    public Gegenprobe mitWert(double zahl) {
        return new Gegenprobe(regel, fall, zahl, folge, wortlaut, frage);
    }

    public Gegenprobe nurWennLauter() {
        return new Gegenprobe(regel, fall, wert, Folge.VORBEHALT_WENN_LAUTER, wortlaut, frage);
    }

    public Gegenprobe offenWennSchlechter(String rueckfrage) {
        return new Gegenprobe(regel, fall, wert, Folge.OFFEN_WENN_SCHLECHTER, wortlaut, rueckfrage);
    }

    public Gegenprobe offenWennAnders(String rueckfrage) {
        return new Gegenprobe(regel, fall, wert, Folge.OFFEN_WENN_ANDERS, wortlaut, rueckfrage);
    }

    public Gegenprobe zumVergleich() {
        return new Gegenprobe(regel, fall, wert, Folge.VERGLEICH, wortlaut, frage);
    }

    public boolean nurVorbehalt() {
        return folge == Folge.VORBEHALT
                || folge == Folge.VORBEHALT_WENN_LAUTER
                || folge == Folge.VORBEHALT_ZUSAMMEN
                || folge == Folge.VORBEHALT_DAZU;
    }
}
