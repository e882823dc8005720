package de.pegelrecht.fall;

import org.jspecify.annotations.Nullable;

/** How porous the ground is, from 0 to 1; null asks for the alternative method, which needs no factor. */
public record Bodenfaktor(@Nullable Double g) {}
