package org.railbench.firmware;

import java.util.List;
import java.util.stream.Stream;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.table.ModuleTable;
import org.railbench.interlocking.Bus;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Access;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.rail.Setting;
import org.railbench.model.rail.SettingKey;
import org.railbench.model.rail.SettingsBlock;
import org.railbench.model.rail.StationBlock;

/** Checks that the firmware can serve a station's modules. */
public final class FirmwareLimits {
    private static final String FRAMING = "8N1";
    /** The oscillator's own error takes up the rest of what a UART forgives. */
    private static final double BAUD_TOLERANCE = 0.02;

    private final StationBlock station;
    private final Reporter reporter;

    private FirmwareLimits(StationBlock station, Reporter reporter) {
        this.station = station;
        this.reporter = reporter;
    }

    /** The station's settings and wiring must have no errors of their own. */
    public static void check(StationBlock station, Bus bus, Reporter reporter) {
        FirmwareLimits limits = new FirmwareLimits(station, reporter);
        List<ModuleBlock> modules = limits.all(ModuleBlock.class).toList();
        if (!modules.isEmpty()) {
            limits.all(SettingsBlock.class)
                    .flatMap(block -> block.getSettings().stream())
                    .forEach(setting -> limits.checkSetting(setting, bus));
            modules.forEach(limits::checkModule);
        }
    }

    private void checkSetting(Setting setting, Bus bus) {
        double nearest = ModuleTable.nearestBaud(bus.baud());
        if (setting.getKey() == SettingKey.BAUD && Math.abs(nearest / bus.baud() - 1) > BAUD_TOLERANCE) {
            reporter.report(
                    FirmwareCheck.MODULE_BAUD,
                    setting,
                    Literals.SETTING__VALUE,
                    "A module's 4 MHz clock cannot make %d Bd: the nearest rate is %d. Use 19200 or less."
                            .formatted(bus.baud(), Math.round(nearest)));
        } else if (setting.getKey() == SettingKey.FRAMING && !FRAMING.equals(bus.framing())) {
            reporter.report(
                    FirmwareCheck.MODULE_FRAMING,
                    setting,
                    Literals.SETTING__VALUE,
                    "The modules' firmware cannot use %s. Write: framing %s".formatted(bus.framing(), FRAMING));
        }
    }

    private void checkModule(ModuleBlock module) {
        int registers = 0;
        for (RegisterLine line : module.getRegisters()) {
            registers += line.getNumbers().size();
            if (line.getAccess() == Access.WRITE) {
                checkNumbers(line);
            }
        }
        if (registers > ModuleTable.CAPACITY) {
            reporter.report(
                    FirmwareCheck.MODULE_TABLE_FULL,
                    module,
                    Literals.MODULE_BLOCK__ADDRESS,
                    "Module %d has %d registers, but its EEPROM holds %d. Move some to another module."
                            .formatted(module.getAddress(), registers, ModuleTable.CAPACITY));
        }
    }

    private void checkNumbers(RegisterLine line) {
        line.getNumbers().stream()
                .filter(number -> number >= Codes.IDENTITY_REGISTER)
                .findFirst()
                .ifPresent(number -> reporter.report(
                        FirmwareCheck.REGISTER_RESERVED,
                        line,
                        Literals.REGISTER_LINE__NUMBERS,
                        "Register %d cannot be written: from %d up, a module reports its own identity."
                                .formatted(number, Codes.IDENTITY_REGISTER)));
    }

    private <T> Stream<T> all(Class<T> type) {
        return station.eContents().stream().filter(type::isInstance).map(type::cast);
    }
}
