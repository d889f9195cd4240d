package org.railbench.station.wiring;

import java.util.List;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Timers;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.SettingKey;
import org.railbench.model.rail.SettingsBlock;
import org.railbench.model.reading.SettingValues;
import org.railbench.station.names.StationIndex;

/** The bus settings and timers of a station, with defaults for what it leaves out. */
public record Settings(Bus bus, Timers timers) {
    static final int LOW_LOAD_CAPACITY = 128;
    private static final int STANDARD_CAPACITY = 16;
    private static final List<String> BAUD_RATES =
            List.of("1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200");
    private static final List<String> FRAMINGS = List.of("8N1", "8N2", "8E1", "8O1", "7N2", "7E1", "7O1");

    /** A bad value is reported and replaced by its default. */
    public static Settings read(StationIndex index, Reporter reporter) {
        SettingValues values = new SettingValues(
                index.all(SettingsBlock.class).stream()
                        .flatMap(block -> block.getSettings().stream())
                        .toList(),
                reporter);
        boolean lowLoad =
                "low_load".equals(values.oneOf(SettingKey.TRANSCEIVERS, "standard", List.of("standard", "low_load")));
        Bus bus = new Bus(
                values.text(SettingKey.PORT),
                Integer.parseInt(values.oneOf(SettingKey.BAUD, "9600", BAUD_RATES)),
                values.oneOf(SettingKey.FRAMING, "8N1", FRAMINGS),
                values.time(SettingKey.TIMEOUT, 100, 10, 5_000),
                Integer.parseInt(values.oneOf(SettingKey.RETRIES, "3", List.of("0", "1", "2", "3", "4", "5"))),
                lowLoad ? LOW_LOAD_CAPACITY : STANDARD_CAPACITY,
                values.time(SettingKey.WATCHDOG, 3_000, 500, 25_000));
        Timers timers = new Timers(
                values.time(SettingKey.THROW, 3_000, 100, 25_000),
                values.time(SettingKey.CLOSING, 10_000, 1_000, 600_000),
                values.time(SettingKey.CANCEL, 5_000, 1_000, 3_600_000),
                values.time(SettingKey.CANCEL_TRAIN, 180_000, 1_000, 3_600_000),
                values.time(SettingKey.CANCEL_SHUNT, 60_000, 1_000, 3_600_000),
                values.time(SettingKey.EMERGENCY, 180_000, 1_000, 3_600_000),
                values.time(SettingKey.OVERLAP, 60_000, 1_000, 3_600_000),
                values.time(SettingKey.REACTION, 2_000, 100, 60_000));
        // A train that is approaching needs no less time than none.
        values.requireAtLeast(SettingKey.CANCEL_TRAIN, timers.cancelTrain(), SettingKey.CANCEL, timers.cancelFree());
        values.requireAtLeast(SettingKey.CANCEL_SHUNT, timers.cancelShunt(), SettingKey.CANCEL, timers.cancelFree());
        return new Settings(bus, timers);
    }
}
