package de.pegelrecht.fall.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A key that users know from elsewhere and this block lacks. It is refused with a reason, and no form offers it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RefusedKey {
    String key();

    String message();
}
