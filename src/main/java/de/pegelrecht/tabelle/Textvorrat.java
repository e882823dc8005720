package de.pegelrecht.tabelle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The texts that the cells of a workbook share. Millions fit the heap, since they are joined in blocks. */
final class Textvorrat {
    private static final int JE_BLOCK = 256;

    private final List<String> bloecke = new ArrayList<>();
    private final List<int[]> enden = new ArrayList<>();
    private final StringBuilder offen = new StringBuilder();
    private int anzahl;

    /** Returns the number of the text. */
    int nimm(String text) {
        if (anzahl % JE_BLOCK == 0) {
            enden.add(new int[JE_BLOCK]);
        }
        enden.get(anzahl / JE_BLOCK)[anzahl % JE_BLOCK] =
                offen.append(Zelltext.beschnitten(text)).length();
        if (++anzahl % JE_BLOCK == 0) {
            bloecke.add(offen.toString());
            offen.setLength(0);
        }
        return anzahl - 1;
    }

    String text(int nummer) {
        int block = Objects.checkIndex(nummer, anzahl) / JE_BLOCK;
        int stelle = nummer % JE_BLOCK;
        int[] ende = enden.get(block);
        CharSequence texte = block < bloecke.size() ? bloecke.get(block) : offen;
        return texte.subSequence(stelle == 0 ? 0 : ende[stelle - 1], ende[stelle])
                .toString();
    }
}
