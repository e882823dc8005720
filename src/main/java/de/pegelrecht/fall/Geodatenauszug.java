package de.pegelrecht.fall;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was taken from one file of buildings, and what was left out near the case.
 *
 * @param umkreis the metres round the case within which it was read
 * @param uebernommen buildings and walls, each counted once however many parts it has
 * @param nichtAmBoden bridges, and what lies under the ground
 * @param ohneFlaeche those whose geometry has neither an area nor a height worth the name
 * @param ausgelassen the names that the case itself leaves out
 * @param ausGeometrie how many have the height of their geometry
 * @param nachGeschossen how many have it from their storeys, at {@code geschosshoehe} each
 * @param pauschal how many have {@code hoehe}, which the case states for the whole file
 * @param reflexionsverlust if the case states one for the whole file
 */
public record Geodatenauszug(
        String datei,
        int umkreis,
        int uebernommen,
        int ueberdachungen,
        int nichtAmBoden,
        int ohneFlaeche,
        List<String> ausgelassen,
        int ausGeometrie,
        int nachGeschossen,
        double geschosshoehe,
        int pauschal,
        double hoehe,
        @Nullable Double reflexionsverlust) {

    /** Marks an obstacle as coming from such a file. All parts of a building share its name there. */
    public record Eintrag(Geodatenauszug auszug, String gebaeude) {}
}
