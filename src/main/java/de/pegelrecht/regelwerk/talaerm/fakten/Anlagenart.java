package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fall.format.HasSpellings;
import de.pegelrecht.text.Spelling;
import java.util.List;

/** The kind of installation, as far as the scope depends on it. */
public enum Anlagenart implements HasSpellings {
    SONSTIGE("gewerbe", "industrie"),
    SPORTANLAGE("sport"),
    FREIZEITANLAGE("freizeit"),
    FREILUFTGASTSTAETTE,
    LANDWIRTSCHAFT("landwirtschaftliche-anlage"),
    SCHIESSPLATZ,
    TAGEBAU,
    BAUSTELLE,
    SEEHAFENUMSCHLAG("seehafenumschlagsanlage", "seehafen"),
    SOZIALE_ZWECKE("soziale-anlage", "anlage-fuer-soziale-zwecke", "sozial"),
    VERKEHRSWEG("strasse", "schiene");

    private final String weitere;

    Anlagenart(String... weitere) {
        this.weitere = String.join(" ", weitere);
    }

    @Override
    public List<String> spellings() {
        return List.of((Spelling.ofConstant(this) + " " + weitere).strip().split(" ", -1));
    }
}
