package org.panelwright.deploy.gpio.wiring;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelwright.files.Place;
import org.panelwright.files.Spelling;
import org.panelwright.machine.Durations;
import org.panelwright.machine.WiringSetting;

/** The settings between one pair of braces. A wrong one is reported, and then reads as absent. */
final class Settings {
    private static final Pattern FREQUENCY =
            Pattern.compile("(\\d{1,9}(?:\\.\\d{1,6})?)(|k|m)hz", Pattern.CASE_INSENSITIVE);
    private static final int SLOWEST_HERTZ = 10_000;

    private final Map<String, WiringSetting> byKey = new HashMap<>();
    private final Place whole;
    private final Findings findings;

    /** @param whole where to report what concerns a setting that is not there */
    Settings(List<WiringSetting> written, String owner, List<String> keys, Place whole, Findings findings) {
        this.whole = whole;
        this.findings = findings;
        for (WiringSetting setting : written) {
            String key = String.valueOf(setting.key());
            if (!keys.contains(key)) {
                findings.error(
                        WiringProblem.WIRING_UNKNOWN_KEY,
                        setting.place(),
                        owner + " has no setting '" + key + "'",
                        Spelling.suggest(key, keys, "its settings are " + String.join(", ", keys)));
            } else if (byKey.putIfAbsent(key, setting) != null) {
                findings.error(
                        WiringProblem.WIRING_CONFLICT, setting.place(), "'" + key + "' is given twice", "remove one");
            }
        }
    }

    boolean has(String key) {
        return byKey.containsKey(key);
    }

    boolean isNone(String key) {
        return has(key) && byKey.get(key).values().equals(List.of("none"));
    }

    int count(String key) {
        return has(key) ? byKey.get(key).values().size() : 0;
    }

    Place place(String key) {
        return has(key) ? byKey.get(key).place() : whole;
    }

    Settings group(String key, String... keys) {
        if (count(key) > 0) {
            bad(key, "'" + key + "' is a group of settings", "write " + key + " { " + keys[0] + " ... }");
        }
        return new Settings(
                has(key) ? byKey.get(key).settings() : List.of(), "'" + key + "'", List.of(keys), place(key), findings);
    }

    /** The values of a setting, if it is there and has an acceptable number of them. */
    Optional<List<String>> values(String key, IntPredicate acceptable, String wanted) {
        if (has(key) && (count(key) == 0 || !acceptable.test(count(key)))) {
            bad(
                    key,
                    "'" + key + "' has "
                            + (count(key) == 0 ? "braces" : count(key) == 1 ? "1 value" : count(key) + " values"),
                    "give it " + wanted);
            return Optional.empty();
        }
        return Optional.ofNullable(byKey.get(key)).map(WiringSetting::values);
    }

    Optional<String> value(String key) {
        return values(key, count -> count == 1, "one value").map(values -> values.get(0));
    }

    /** One of some words, the first being the default. */
    String word(String key, String... words) {
        String word = value(key).orElse(words[0]);
        if (List.of(words).contains(word)) {
            return word;
        }
        bad(
                key,
                "'" + key + "' cannot be '" + word + "'",
                Spelling.suggest(word, List.of(words), "write " + String.join(" or ", words)));
        return words[0];
    }

    Optional<Duration> duration(String key, Duration least, Duration most, String reason) {
        try {
            Optional<Duration> given = value(key).map(Durations::parse);
            if (given.isEmpty()
                    || given.get().compareTo(least) >= 0 && given.get().compareTo(most) <= 0) {
                return given;
            }
            bad(
                    key,
                    "'" + key + "' is " + Durations.describe(given.get()) + ", " + reason,
                    "use " + Durations.describe(least) + " to " + Durations.describe(most));
        } catch (IllegalArgumentException e) {
            String[] parts = e.getMessage().split("; ", 2);
            bad(key, parts[0], parts[parts.length - 1]);
        }
        return Optional.empty();
    }

    /** The setting {@code clock}, in hertz. */
    Optional<Integer> clock(int megahertzLimit, String part) {
        return value("clock").flatMap(text -> {
            Matcher matcher = FREQUENCY.matcher(text);
            if (!matcher.matches()) {
                bad("clock", "'" + text + "' is not a frequency", "write one like 2MHz or 500kHz");
                return Optional.empty();
            }
            double hertz = Double.parseDouble(matcher.group(1))
                    * (matcher.group(2).isEmpty() ? 1 : matcher.group(2).equalsIgnoreCase("k") ? 1e3 : 1e6);
            if (hertz > megahertzLimit * 1e6) {
                findings.error(
                        WiringProblem.CLOCK_TOO_FAST,
                        place("clock"),
                        "a clock of " + text + " is over the " + part + "'s limit",
                        "use " + megahertzLimit + "MHz or less");
                return Optional.empty();
            }
            if (hertz < SLOWEST_HERTZ) {
                bad("clock", "a clock of " + text + " is too slow", "use 10kHz or more");
                return Optional.empty();
            }
            return Optional.of((int) Math.round(hertz));
        });
    }

    /** Reports {@code key} if it is there, since it cannot be. */
    void refuse(String key, String reason) {
        if (has(key)) {
            findings.error(
                    WiringProblem.WIRING_CONFLICT,
                    place(key),
                    "'" + key + "' does not apply, as " + reason,
                    "remove it");
        }
    }

    /** Reports each of some settings that is missing while another is there. */
    void requireTogether(String one, String other) {
        if (has(one) != has(other)) {
            String given = has(one) ? one : other;
            String missing = has(one) ? other : one;
            findings.error(
                    WiringProblem.WIRING_INCOMPLETE,
                    place(given),
                    "'" + given + "' needs '" + missing + "' beside it",
                    "add '" + missing + "' and its pins");
        }
    }

    void bad(String key, String problem, String remedy) {
        findings.error(WiringProblem.WIRING_BAD_VALUE, place(key), problem, remedy);
    }
}
