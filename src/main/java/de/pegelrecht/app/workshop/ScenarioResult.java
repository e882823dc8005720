package de.pegelrecht.app.workshop;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one scenario went.
 *
 * @param failure null if it passed
 * @param fired the id of each rule that fired in it
 * @param folders the rule folders that it loaded
 */
public record ScenarioResult(Scenario scenario, @Nullable Failure failure, Set<String> fired, Set<String> folders) {
    /** The first step that failed, and in German what it expected and what it got. */
    public record Failure(int line, String step, String message) {}
}
