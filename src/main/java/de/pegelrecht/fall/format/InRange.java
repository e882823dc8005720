package de.pegelrecht.fall.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The values that a number, or each number of a table or list, can physically have. Never a legal limit. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface InRange {
    double min();

    double max();

    /** The unit that may follow the number. */
    Unit unit() default Unit.DECIBEL;
}
