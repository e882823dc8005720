package de.pegelrecht.verkehrsweg.fakten;

/** A road's surface has no correction for some of its vehicles' speed, so none is made. */
public record BelagOhneWert(String strasse, String belag) {}
