package org.railbench.radio.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.ChannelLine;
import org.railbench.model.rail.RadioNetworkBlock;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.SettingKey;
import org.railbench.model.reading.Claims;
import org.railbench.model.reading.SettingValues;
import org.railbench.model.reading.Values;
import org.railbench.radio.table.Channel;

/** Checks the frequencies of one network. */
final class ChannelReader {
    private static final int DIGITS_OF_A_THOUSAND = 3;
    private static final int DIGITS_OF_A_MILLION = 6;

    private final Reporter reporter;
    private final long raster;
    private final Claims<Long> frequencies;

    ChannelReader(RadioNetworkBlock block, Reporter reporter) {
        this.reporter = reporter;
        String usual = kilohertz(Channel.RASTER_HERTZ);
        String stated = new SettingValues(block.getSettings(), reporter)
                .oneOf(SettingKey.RASTER, usual, List.of(usual, kilohertz(Channel.OLD_RASTER_HERTZ)));
        raster = stated.equals(usual) ? Channel.RASTER_HERTZ : Channel.OLD_RASTER_HERTZ;
        frequencies = new Claims<>(RadioCheck.FREQUENCY_USED_TWICE, reporter);
    }

    /** A channel with a wrong frequency keeps its name, so that the base stations on it can still be checked. */
    Channel read(ChannelLine line) {
        Optional<BigDecimal> hertz = new Values(line, reporter)
                .decimal(Literals.CHANNEL_LINE__FREQUENCY, "The frequency", "in MHz, such as 150.975", any -> true)
                .map(megahertz -> megahertz.movePointRight(DIGITS_OF_A_MILLION));
        hertz.ifPresent(exact -> check(line, exact));
        return new Channel(line.getName(), hertz.map(BigDecimal::longValue).orElse(0L));
    }

    private void check(ChannelLine line, BigDecimal exact) {
        long hertz = exact.longValue();
        if (hertz < Channel.LOWEST_HERTZ || hertz > Channel.HIGHEST_HERTZ) {
            reporter.report(
                    RadioCheck.OUTSIDE_BAND,
                    line,
                    Literals.CHANNEL_LINE__FREQUENCY,
                    "%s MHz is outside the simplex station's band, %s to %s MHz."
                            .formatted(
                                    line.getFrequency(),
                                    megahertz(Channel.LOWEST_HERTZ),
                                    megahertz(Channel.HIGHEST_HERTZ)));
        } else if (exact.remainder(BigDecimal.valueOf(raster)).signum() != 0) {
            long below = hertz - hertz % raster;
            reporter.report(
                    RadioCheck.OFF_RASTER,
                    line,
                    Literals.CHANNEL_LINE__FREQUENCY,
                    "%s MHz is off the %s kHz raster. It lies between %s and %s."
                            .formatted(
                                    line.getFrequency(),
                                    kilohertz(raster),
                                    megahertz(below),
                                    megahertz(below + raster)));
        } else {
            frequencies.claim(
                    hertz,
                    line,
                    Literals.CHANNEL_LINE__FREQUENCY,
                    owner -> "%s MHz is already the frequency of %s.".formatted(line.getFrequency(), owner));
        }
    }

    private static String megahertz(long hertz) {
        return new Channel("", hertz).megahertz();
    }

    private static String kilohertz(long hertz) {
        return Values.text(BigDecimal.valueOf(hertz, DIGITS_OF_A_THOUSAND));
    }
}
