package org.railbench.fieldbus;

import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Register;

/** The values that registers hold. */
public final class Codes {
    public static final int FREE = 0;
    public static final int OCCUPIED = 1;
    /** Read from a pair of contacts of which not exactly one is active. */
    public static final int UNDEFINED = 2;

    public static final int DIVERGING_OR_ON = 0x10;
    public static final int STRAIGHT_OR_OFF = 0x11;
    public static final int CROSSING_CLOSED = 0x23;
    public static final int CROSSING_OPEN = 0x24;
    public static final int CONSENT_NO = 0x25;
    public static final int CONSENT_YES = 0x26;
    public static final int LAMP_DARK = 0x27;
    public static final int LAMP_LIT = 0x28;
    /** Written to any register, it feeds the watchdog and changes nothing. */
    public static final int KEEP_ALIVE = 0x29;
    /** Read back from a register that was given a code it cannot carry out. */
    public static final int ERROR = 0xFF;

    /** Function 03 reads the firmware's version here, and the configuration's checksum from the next register. */
    public static final int IDENTITY_REGISTER = 0xFFF0;

    private Codes() {}

    public static int of(Aspect aspect) {
        return switch (aspect) {
            case STOP -> 0x01;
            case CLEAR -> 0x02;
            case FORTY_AND_CLEAR -> 0x03;
            case FORTY_AND_EXPECT_FORTY -> 0x04;
            case EXPECT_FORTY -> 0x05;
            case CAUTION -> 0x06;
            case FORTY_AND_CAUTION -> 0x07;
            case CALLING_ON -> 0x20;
            case SHUNTING_ALLOWED -> 0x21;
            case SHUNTING_FORBIDDEN -> 0x22;
        };
    }

    public static Optional<Aspect> aspect(int code) {
        return Stream.of(Aspect.values()).filter(aspect -> of(aspect) == code).findFirst();
    }

    public static int of(PointPosition position) {
        return position == PointPosition.DIVERGING || position == PointPosition.ON ? DIVERGING_OR_ON : STRAIGHT_OR_OFF;
    }

    public static Optional<PointPosition> position(int code, ElementKind kind) {
        PointPosition first = kind == ElementKind.DERAILER ? PointPosition.ON : PointPosition.DIVERGING;
        return Stream.of(first, first.opposite())
                .filter(position -> of(position) == code)
                .findFirst();
    }

    /** What a value tells of a section, a point's detection, a level crossing or a consent. */
    public static Reading reading(Register register, int code) {
        String name = register.element();
        return switch (register.kind()) {
            case POINT, SLIP, DERAILER -> new Reading.Point(name, position(code, register.kind()), true);
            case LEVEL_CROSSING -> new Reading.Crossing(name, either(code, CROSSING_CLOSED, CROSSING_OPEN));
            case CONSENT -> new Reading.Consent(name, either(code, CONSENT_YES, CONSENT_NO));
            default ->
                new Reading.Section(
                        name,
                        switch (code) {
                            case FREE -> Occupancy.FREE;
                            case OCCUPIED -> Occupancy.OCCUPIED;
                            default -> Occupancy.UNKNOWN;
                        });
        };
    }

    private static Optional<Boolean> either(int code, int yes, int no) {
        return code == yes || code == no ? Optional.of(code == yes) : Optional.empty();
    }
}
