package org.railbench.cegnet.config;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * A named value in a message's data: the raw integer times the scale, in the unit.
 *
 * <p>It takes {@code width} bits upwards from {@code bit} of {@code word}, and goes on at bit 0 of the next word if
 * they do not fit. The first word then holds the most significant part if the byte order is big-endian, and the least
 * significant if not; so 32 bits at bit 0 are an ordinary integer in that order.
 *
 * @param word counts the data words from 0
 * @param bit 0 to 15, where 0 is the least significant
 * @param width 1 to 32
 * @param signed whether the raw integer is in two's complement
 * @param scale greater than zero
 * @param unit empty if there is none
 */
public record Field(String name, int word, int bit, int width, boolean signed, BigDecimal scale, String unit) {
    public static final int WORD_BITS = 16;
    public static final int MAX_WIDTH = 32;

    /** The part of a field in one word: {@code width} bits at {@code bit} are the raw value's bits at {@code shift}. */
    public record Slice(int word, int bit, int width, int shift) {
        /** The slice's bits within its word. */
        public int mask() {
            return (1 << width) - 1 << bit;
        }
    }

    public Field {
        // So that fields with the scales 0.5 and 0.50 are equal.
        scale = new BigDecimal(scale.stripTrailingZeros().toPlainString());
    }

    /** The place of the first bit, counted through all the data. */
    public long firstBit() {
        return (long) word * WORD_BITS + bit;
    }

    public long lastWord() {
        return (firstBit() + width - 1) / WORD_BITS;
    }

    /** The field's parts, in the order of the words. */
    public List<Slice> slices(ByteOrder order) {
        List<Slice> slices = new ArrayList<>();
        int done = 0;
        while (done < width) {
            int start = (bit + done) % WORD_BITS;
            int taken = Math.min(width - done, WORD_BITS - start);
            int shift = order == ByteOrder.BIG_ENDIAN ? width - done - taken : done;
            slices.add(new Slice(word + (bit + done) / WORD_BITS, start, taken, shift));
            done += taken;
        }
        return slices;
    }

    public long minRaw() {
        return signed ? -(1L << width - 1) : 0;
    }

    public long maxRaw() {
        return (1L << (signed ? width - 1 : width)) - 1;
    }

    /** The raw value in these data words. */
    public long read(int[] words, ByteOrder order) {
        long raw = 0;
        for (Slice slice : slices(order)) {
            raw |= (long) ((words[slice.word()] & slice.mask()) >> slice.bit()) << slice.shift();
        }
        return raw > maxRaw() ? raw - (1L << width) : raw;
    }

    /**
     * Puts a raw value into these data words.
     *
     * @throws IllegalArgumentException if it does not fit
     */
    public void write(int[] words, ByteOrder order, long raw) {
        if (raw < minRaw() || raw > maxRaw()) {
            throw outOfRange(value(raw));
        }
        for (Slice slice : slices(order)) {
            int part = (int) (raw >> slice.shift()) << slice.bit() & slice.mask();
            words[slice.word()] = words[slice.word()] & ~slice.mask() | part;
        }
    }

    public BigDecimal value(long raw) {
        return scale.multiply(BigDecimal.valueOf(raw));
    }

    /**
     * The raw value nearest to a value in the field's unit.
     *
     * @throws IllegalArgumentException if it does not fit
     */
    public long raw(BigDecimal value) {
        if (value.compareTo(value(minRaw())) < 0 || value.compareTo(value(maxRaw())) > 0) {
            throw outOfRange(value);
        }
        return value.divide(scale, 0, RoundingMode.HALF_UP).longValueExact();
    }

    /** The value with its unit, such as "12.5 km/h". */
    public String text(long raw) {
        return value(raw).toPlainString() + (unit.isEmpty() ? "" : " " + unit);
    }

    private IllegalArgumentException outOfRange(BigDecimal value) {
        return new IllegalArgumentException(
                "Field " + name + " holds " + text(minRaw()) + " to " + text(maxRaw()) + ", not " + value + ".");
    }
}
