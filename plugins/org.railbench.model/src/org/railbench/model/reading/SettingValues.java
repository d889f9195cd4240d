package org.railbench.model.reading;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Setting;
import org.railbench.model.rail.SettingKey;

/** Reads the values of some settings. A bad one is reported, and replaced by its default. */
public final class SettingValues {
    private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,3})?)(s|ms)");
    private static final int MILLIS_PER_SECOND = 1_000;

    private final Map<SettingKey, Setting> settings = new EnumMap<>(SettingKey.class);
    private final Reporter reporter;

    public SettingValues(List<Setting> stated, Reporter reporter) {
        this.reporter = reporter;
        for (Setting setting : stated) {
            Setting earlier = settings.putIfAbsent(setting.getKey(), setting);
            if (earlier != null) {
                reporter.report(
                        CommonCheck.STATED_TWICE,
                        setting,
                        "The setting %s is already stated on line %d."
                                .formatted(setting.getKey(), reporter.lineOf(earlier)));
            }
        }
    }

    public Optional<String> text(SettingKey key) {
        return Optional.ofNullable(settings.get(key))
                .map(setting -> setting.getValue() + Objects.requireNonNullElse(setting.getUnit(), ""));
    }

    public String oneOf(SettingKey key, String standard, List<String> choices) {
        String value = text(key).orElse(standard);
        if (choices.contains(value)) {
            return value;
        }
        refuse(key, Wording.or(choices));
        return standard;
    }

    public int whole(SettingKey key, int standard, int least, int most) {
        String value = text(key).orElse(String.valueOf(standard));
        int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
        if (number >= least && number <= most) {
            return number;
        }
        refuse(key, "a whole number from " + least + " to " + most);
        return standard;
    }

    public Duration time(SettingKey key, long standardMillis, long leastMillis, long mostMillis) {
        Matcher time = TIME.matcher(text(key).orElse(standardMillis + "ms"));
        long millis = time.matches()
                ? new BigDecimal(time.group(1))
                        .movePointRight("s".equals(time.group(2)) ? 3 : 0)
                        .longValue()
                : -1;
        if (millis >= leastMillis && millis <= mostMillis) {
            return Duration.ofMillis(millis);
        }
        refuse(key, "a time with its unit, from " + words(leastMillis) + " to " + words(mostMillis));
        return Duration.ofMillis(standardMillis);
    }

    public void requireAtLeast(SettingKey key, Duration time, SettingKey other, Duration least) {
        if (time.compareTo(least) < 0) {
            reporter.report(
                    CommonCheck.BAD_VALUE,
                    settings.getOrDefault(key, settings.get(other)),
                    Literals.SETTING__VALUE,
                    "The time %s, %s, must not be shorter than %s, %s."
                            .formatted(key, words(time.toMillis()), other, words(least.toMillis())));
        }
    }

    private static String words(long millis) {
        return millis % MILLIS_PER_SECOND == 0 ? millis / MILLIS_PER_SECOND + " s" : millis + " ms";
    }

    private void refuse(SettingKey key, String allowed) {
        reporter.report(
                CommonCheck.BAD_VALUE,
                settings.get(key),
                Literals.SETTING__VALUE,
                "The setting %s must be %s.".formatted(key, allowed));
    }
}
