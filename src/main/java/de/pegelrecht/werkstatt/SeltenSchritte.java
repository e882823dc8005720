package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.cucumber.java.de.Angenommen;
import java.util.Arrays;

/** Steps that describe rare events. */
public final class SeltenSchritte {
    private static final String BLOCK = "seltene_ereignisse";

    private final Pruefstand stand;

    public SeltenSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("ein seltenes Ereignis mit einem Beurteilungspegel von {pegel} {zeit}")
    public void beurteilungspegel(double pegel, String zeit) {
        stand.stilleTabelle(stand.ort().withObjectProperty("selten"), "beurteilungspegel")
                .put(zeit, pegel);
    }

    @Angenommen("das Ereignis hat einen Spitzenpegel von {pegel} {zeit}")
    public void spitzenpegel(double pegel, String zeit) {
        stand.ort()
                .withObjectProperty("selten")
                .withObjectProperty("spitzenpegel")
                .put(zeit, pegel);
    }

    @Angenommen("sie gehört zu einem seltenen Ereignis")
    public void selteneQuelle() {
        stand.quelle().put("selten", true);
    }

    @Angenommen("sie läuft nur am {string}")
    public void termineDerQuelle(String daten) {
        daten(stand.quelle().putArray("termine"), daten);
    }

    @Angenommen("das Ereignis findet an {int} Tagen im Jahr statt")
    public void tage(int tage) {
        stand.block(BLOCK).put("termine", tage);
    }

    @Angenommen("das Ereignis findet statt am {string}")
    public void termine(String daten) {
        daten(stand.block(BLOCK).putArray("termine"), daten);
    }

    @Angenommen("andere Anlagen haben seltene Ereignisse an {int} Tagen im Jahr")
    public void andereTage(int tage) {
        stand.block(BLOCK).put("andere_anlagen", tage);
    }

    @Angenommen("andere Anlagen haben seltene Ereignisse am {string}")
    public void andereTermine(String daten) {
        daten(stand.block(BLOCK).putArray("andere_anlagen"), daten);
    }

    @Angenommen("die Behörde hat das Ereignis {nicht}zugelassen")
    public void zugelassen(boolean ja) {
        stand.block(BLOCK).put("zugelassen", ja);
    }

    private static void daten(ArrayNode liste, String daten) {
        Arrays.stream(daten.split(",", -1)).map(String::strip).forEach(liste::add);
    }
}
