package de.pegelrecht.app.web;

import io.javalin.http.HttpStatus;

/** A request is refused for a reason other than its case. The message is German and names the remedy. */
final class RequestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    RequestException(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
