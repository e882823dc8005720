package de.pegelrecht.input.geo;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file says about its coordinates, as far as it matters here. */
enum CoordinateSystem {
    UTM_32,
    UTM_33,
    GAUSS_KRUEGER,
    DEGREES,
    OTHER,
    UNSTATED;

    private static final Pattern CODE = Pattern.compile("(?:epsg|esri)(?:\\.xml#|/\\d+/|:[\\d.]*:|:)(\\d+)");
    private static final Pattern ZONE = Pattern.compile("utm[ _]?(?:zone[ _]?)?(3[23])");
    private static final Pattern MERIDIAN =
            Pattern.compile("(?:central_meridian|longitude of natural origin)\", ?(9|15)(\\.0*)?[,\\]]");

    /** From a name such as {@code EPSG:25832} or {@code urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH}, or from WKT. */
    static CoordinateSystem of(String description) {
        String text = description.strip().toLowerCase(Locale.ROOT);
        if (text.matches("(?s).*(gauss|gauß|de_dhdn|3gk\\d|_gk_|bessel|krass?o[vw]sk).*")
                && !text.contains("soldner")) {
            return text.startsWith("geog") ? DEGREES : GAUSS_KRUEGER;
        }
        Matcher code = CODE.matcher(text);
        return !text.contains("[") && code.find() ? ofCode(code.group(1)) : ofWords(text);
    }

    private static CoordinateSystem ofWords(String text) {
        if (text.matches("(?s).*(ed_?50|european_datum_1950|european_1950).*")) {
            return OTHER;
        }
        Matcher zone = ZONE.matcher(text);
        if (zone.find()) {
            return zone.group(1).equals("32") ? UTM_32 : UTM_33;
        }
        Matcher meridian = MERIDIAN.matcher(text);
        if (text.contains("0.9996") && meridian.find()) {
            return meridian.group(1).equals("9") ? UTM_32 : UTM_33;
        }
        if (text.contains("projcs[") || text.contains("projcrs[") || text.contains("soldner")) {
            return OTHER;
        }
        return text.startsWith("geog") || text.endsWith("crs84") ? DEGREES : UNSTATED;
    }

    private static CoordinateSystem ofCode(String code) {
        return switch (code) {
            case "25832", "4647", "5652", "3044", "32632", "5555", "102328", "102329" -> UTM_32;
            case "25833", "5650", "5653", "3045", "32633", "5556", "102359", "102360" -> UTM_33;
            case "4326", "4258", "4314", "4979", "4937" -> DEGREES;
            case "0", "32767" -> UNSTATED;
            default -> code.matches("3146[1-9]|567[2-9]|239[789]|339[6-9]") ? GAUSS_KRUEGER : OTHER;
        };
    }
}
