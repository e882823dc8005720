package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** What some corrections ask about a vehicle. */
public enum Bauweise {
    GRAUGUSSBREMSE,
    GUETERWAGEN,
    LOK
}
