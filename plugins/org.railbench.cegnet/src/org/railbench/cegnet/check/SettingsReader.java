package org.railbench.cegnet.check;

import java.nio.ByteOrder;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railbench.cegnet.config.Checksum;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.config.UnitState;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.MapBlock;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.SettingKey;
import org.railbench.model.rail.StateNumber;
import org.railbench.model.reading.SettingValues;
import org.railbench.model.reading.Values;

/** Reads the settings of a map, with defaults for what it leaves out. */
public final class SettingsReader {
    public static final List<String> BYTE_ORDERS = List.of("big", "little");
    public static final List<String> CHECKSUMS =
            Stream.of(Checksum.values()).map(Wording::word).toList();
    public static final List<String> STATES =
            Stream.of(UnitState.values()).map(UnitState::title).toList();

    private static final int MOST_IN_A_WORD = 0xFFFF;
    private static final int MOST_MILLIS = 60_000;

    private SettingsReader() {}

    /** Each setting as the language writes it, with its value. */
    public static Map<String, String> inWords(Settings settings) {
        Map<String, String> words = new LinkedHashMap<>();
        words.put("byte_order", word(settings.byteOrder()));
        words.put("checksum", Wording.word(settings.checksum()));
        words.put("version", String.valueOf(settings.protocolVersion()));
        words.put("heartbeat", settings.timeouts().heartbeatMillis() + " ms");
        words.put("teaching", settings.timeouts().teachingMillis() + " ms");
        words.put("learning", settings.timeouts().learningMillis() + " ms");
        words.put("retry", settings.timeouts().retryMillis() + " ms");
        settings.stateNumbers().forEach((state, number) -> words.put("state " + state.title(), "number " + number));
        return words;
    }

    static Settings read(MapBlock block, Reporter reporter) {
        SettingValues values = new SettingValues(block.getSettings(), reporter);
        Settings usual = Settings.DEFAULT;
        String order = values.oneOf(SettingKey.BYTE_ORDER, word(usual.byteOrder()), BYTE_ORDERS);
        String checksum = values.oneOf(SettingKey.CHECKSUM, Wording.word(usual.checksum()), CHECKSUMS);
        return new Settings(
                order.equals(word(ByteOrder.BIG_ENDIAN)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                Checksum.values()[CHECKSUMS.indexOf(checksum)],
                values.whole(SettingKey.VERSION, usual.protocolVersion(), 0, MOST_IN_A_WORD),
                timeouts(values),
                stateNumbers(block, reporter));
    }

    private static Timeouts timeouts(SettingValues values) {
        Timeouts usual = Timeouts.DEFAULT;
        Timeouts read = new Timeouts(
                millis(values, SettingKey.HEARTBEAT, usual.heartbeatMillis()),
                millis(values, SettingKey.TEACHING, usual.teachingMillis()),
                millis(values, SettingKey.LEARNING, usual.learningMillis()),
                millis(values, SettingKey.RETRY, usual.retryMillis()));
        // Or a slave would give up while its master still waits for the other side.
        values.requireAtLeast(
                SettingKey.LEARNING,
                Duration.ofMillis(read.learningMillis()),
                SettingKey.TEACHING,
                Duration.ofMillis(read.teachingMillis()));
        return read;
    }

    private static int millis(SettingValues values, SettingKey key, int standard) {
        return (int) values.time(key, standard, Protocol.MIN_PERIOD_MILLIS, MOST_MILLIS)
                .toMillis();
    }

    private static Map<UnitState, Integer> stateNumbers(MapBlock block, Reporter reporter) {
        Map<UnitState, StateNumber> stated = new EnumMap<>(UnitState.class);
        for (StateNumber line : block.getStates()) {
            Values values = new Values(line, reporter);
            int index = STATES.indexOf(line.getState());
            if (index < 0) {
                values.refuse(Literals.STATE_NUMBER__STATE, "The state", Wording.or(STATES));
            } else if (values.isWithin(Literals.STATE_NUMBER__NUMBER, "A state's number", 0, MOST_IN_A_WORD)
                    && stated.putIfAbsent(UnitState.values()[index], line) != null) {
                reporter.report(
                        CommonCheck.STATED_TWICE, line, "State %s already has a number.".formatted(line.getState()));
            }
        }
        Map<UnitState, Integer> numbers = new EnumMap<>(Settings.DEFAULT.stateNumbers());
        stated.forEach((state, line) -> numbers.put(state, line.getNumber()));
        stated.forEach((state, line) -> numbers.keySet().stream()
                .filter(other -> other != state && numbers.get(other) == line.getNumber())
                .findFirst()
                .ifPresent(other -> new Values(line, reporter)
                        .refuse(Literals.STATE_NUMBER__NUMBER, "The number", "another than that of " + other.title())));
        return numbers;
    }

    private static String word(ByteOrder order) {
        return BYTE_ORDERS.get(order == ByteOrder.BIG_ENDIAN ? 0 : 1);
    }
}
