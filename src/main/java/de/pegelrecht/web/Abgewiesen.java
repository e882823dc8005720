package de.pegelrecht.web;

import io.javalin.http.HttpStatus;

/** A request is refused for a reason other than its case. The message is German and names the remedy. */
final class Abgewiesen extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    Abgewiesen(HttpStatus status, String meldung) {
        super(meldung);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
