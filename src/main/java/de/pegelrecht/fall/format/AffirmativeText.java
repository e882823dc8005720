package de.pegelrecht.fall.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A text that counts as a finding of the authority just by being there, so it may be no denial or placeholder. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AffirmativeText {
    /** That there is none of it is a finding too. */
    boolean noneCounts() default false;
}
