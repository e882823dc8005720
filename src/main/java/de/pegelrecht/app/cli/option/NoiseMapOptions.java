package de.pegelrecht.app.cli.option;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Option;

/** The options that say which map is wanted. */
public final class NoiseMapOptions {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,8}([.,]\\d{1,9})?");

    /** Germans may mean 398000 by this. */
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

    @Option(names = "--zeit")
    private @Nullable String zeit;

    @Option(names = "--gebiet")
    private @Nullable String gebiet;

    @Option(names = {"--hoehe", "--höhe"})
    private @Nullable String height;

    @Option(names = "--raster")
    private @Nullable String cellSize;

    @Option(names = "--ausschnitt")
    private @Nullable String section;

    @Option(names = "--selten")
    private boolean selten;

    public boolean given() {
        return selten || Stream.of(zeit, gebiet, height, cellSize, section).anyMatch(Objects::nonNull);
    }

    public Kartenauftrag auftrag() {
        return new Kartenauftrag(
                named(zeit, Zeit.values(), each -> List.of(Spelling.ofConstant(each), each.text()), "keine Zeit"),
                named(gebiet, Gebiet.values(), Gebiet::spellings, "kein Gebiet"),
                OptionValues.parse(
                        height,
                        word -> number(word).filter(metres -> metres >= 0.1 && metres <= 150),
                        "keine Höhe. Nennen Sie 0,1 bis 150 Meter über dem Boden, zum Beispiel --hoehe 4."),
                OptionValues.parse(
                        cellSize,
                        word -> number(word).filter(metres -> metres >= 0.1 && metres <= 1000),
                        "keine Rasterweite. Nennen Sie 0,1 bis 1000 Meter, zum Beispiel --raster 5."),
                OptionValues.parse(
                        section,
                        NoiseMapOptions::section,
                        "kein Ausschnitt. Nennen Sie XMIN,YMIN,XMAX,YMAX in Metern, erst die Ecke im Südwesten und ohne Tausenderpunkte, zum Beispiel --ausschnitt 0,0,500,300."),
                selten);
    }

    private static <T> @Nullable T named(
            @Nullable String word, T[] values, Function<T, List<String>> names, String what) {
        return OptionValues.parse(
                word,
                given -> Stream.of(values)
                        .filter(value -> names.apply(value).stream()
                                .map(Spelling::normalized)
                                .anyMatch(Spelling.normalized(given)::equals))
                        .findFirst(),
                Stream.of(values)
                        .map(value -> names.apply(value).get(0))
                        .collect(Collectors.joining(", ", what + ". Möglich sind: ", ".")));
    }

    private static Optional<Double> number(String word) {
        return Optional.of(word.strip())
                .filter(NUMBER.asMatchPredicate())
                .map(text -> Double.valueOf(text.replace(',', '.')));
    }

    /** Between semicolons, numbers may have a decimal comma. */
    private static Optional<Envelope> section(String word) {
        String[] parts = word.split(word.contains(";") ? ";" : ",", -1);
        List<Double> values = Stream.of(parts)
                .filter(part -> !THOUSANDS.matcher(part.strip()).matches())
                .flatMap(part -> number(part).stream())
                .toList();
        return parts.length == 4 && values.size() == 4 && values.get(0) < values.get(2) && values.get(1) < values.get(3)
                ? Optional.of(new Envelope(values.get(0), values.get(2), values.get(1), values.get(3)))
                : Optional.empty();
    }
}
