package org.railbench.radio.table;

import java.math.BigDecimal;

/** A simplex channel. */
public record Channel(String name, long hertz) {
    public static final long RASTER_HERTZ = 12_500;
    /** The raster before 2015. */
    public static final long OLD_RASTER_HERTZ = 25_000;

    /** The band of the VS67's simplex station, ends included. */
    public static final long LOWEST_HERTZ = 150_050_000;

    public static final long HIGHEST_HERTZ = 158_375_000;

    private static final int DIGITS_OF_A_MILLION = 6;
    private static final int LEAST_DECIMALS = 3;

    /** Such as 150.050 or 157.4625. */
    public String megahertz() {
        BigDecimal exact = BigDecimal.valueOf(hertz, DIGITS_OF_A_MILLION).stripTrailingZeros();
        return exact.setScale(Math.max(LEAST_DECIMALS, exact.scale())).toPlainString();
    }
}
