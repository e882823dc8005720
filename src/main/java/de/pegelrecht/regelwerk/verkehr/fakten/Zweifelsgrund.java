package de.pegelrecht.regelwerk.verkehr.fakten;

/** Why a track may be louder than the case describes it. */
public enum Zweifelsgrund {
    OHNE_RANGIERQUELLEN,
    LOK_OHNE_WAGEN,
    WAND_AUF_BRUECKE
}
