package de.pegelrecht.fakten;

/** An open question whose other answer a device's limits are searched under too; {@code {wert}} is its Gegenprobe's figure. */
public record Geraetefrage(Gegenfall fall, String wortlaut) {}
