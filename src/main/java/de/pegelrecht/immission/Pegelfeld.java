package de.pegelrecht.immission;

import de.pegelrecht.akustik.geometrie.Punkt;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The Beurteilungspegel of one time, anywhere on a site.
 *
 * @param pegel safe to call from any thread; null if nothing that can be mapped is heard at this time
 * @param fehlend a sentence for each thing that is missing from the levels
 */
public record Pegelfeld(@Nullable ToDoubleFunction<Punkt> pegel, List<String> fehlend, List<String> hinweise) {}
