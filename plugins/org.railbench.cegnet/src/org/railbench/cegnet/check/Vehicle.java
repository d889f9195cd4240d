package org.railbench.cegnet.check;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.VehicleLine;
import org.railbench.model.reading.Values;

/**
 * A vehicle type, with the cable on each side of its unit.
 *
 * @param toEndA metres from the unit to the coupler; the whole length if it is not stated where the unit is
 */
record Vehicle(VehicleType type, BigDecimal length, BigDecimal toEndA, BigDecimal toEndB) {
    private static final int LOWEST_CATEGORY = 3;
    private static final int LOWEST_FAST_CATEGORY = 5;
    private static final int HIGHEST_CATEGORY = 8;
    private static final int SLOW = 10;
    private static final int FAST = 100;
    private static final BigDecimal LONGEST = BigDecimal.valueOf(1000);
    private static final int MOST_DECIMALS = 3;

    /** Empty if the line has errors, or there is no map. */
    static Optional<Vehicle> read(VehicleLine line, Optional<PortMap> map, Reporter reporter) {
        int errorsBefore = reporter.errorCount();
        Values values = new Values(line, reporter);
        int rate = rate(line, values);
        Optional<BigDecimal> length = values.decimal(
                Literals.VEHICLE_LINE__LENGTH,
                "The length",
                "from 0.001 to 1000 m, with at most three decimals",
                Vehicle::isLength);
        Optional<BigDecimal> unitAt = length.filter(unused -> line.getUnitAt() != null)
                .flatMap(whole -> values.decimal(
                        Literals.VEHICLE_LINE__UNIT_AT,
                        "The unit's place",
                        "from 0 to " + line.getLength() + " m of cable from end A",
                        metres -> metres.compareTo(whole) <= 0));
        if (reporter.errorCount() > errorsBefore) {
            return Optional.empty();
        }
        BigDecimal whole = length.orElseThrow();
        return map.map(sound -> new Vehicle(
                new VehicleType(line.getName(), line.getCategory(), whole.doubleValue(), rate, sound),
                whole,
                unitAt.orElse(whole),
                unitAt.map(whole::subtract).orElse(whole)));
    }

    boolean isUnitPlaced() {
        return toEndA.add(toEndB).compareTo(length) == 0;
    }

    private static boolean isLength(BigDecimal metres) {
        return metres.signum() > 0 && metres.compareTo(LONGEST) <= 0 && metres.scale() <= MOST_DECIMALS;
    }

    private static int rate(VehicleLine line, Values values) {
        int rate = Objects.requireNonNullElse(line.getRate(), SLOW);
        boolean categorySound = values.isWithin(
                Literals.VEHICLE_LINE__CATEGORY, "The cable's category", LOWEST_CATEGORY, HIGHEST_CATEGORY);
        if (rate != SLOW && rate != FAST) {
            values.refuse(Literals.VEHICLE_LINE__RATE, "The rate", "10 or 100 Mbit/s");
        } else if (categorySound && rate == FAST && line.getCategory() < LOWEST_FAST_CATEGORY) {
            values.reporter()
                    .report(
                            CegnetCheck.CABLE_TOO_SLOW,
                            line,
                            Literals.VEHICLE_LINE__RATE,
                            "100 Mbit/s needs cable of category 5 or better, but vehicle %s has category %d."
                                    .formatted(line.getName(), line.getCategory()));
        }
        return rate;
    }
}
