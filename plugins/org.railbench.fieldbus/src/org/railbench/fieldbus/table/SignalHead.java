package org.railbench.fieldbus.table;

import java.util.List;
import java.util.stream.Stream;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Lamp;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.Station;

/** A signal's lamps as they are wired, and the pins that each aspect lights. */
public record SignalHead(Signal signal, Register register) {
    public static SignalHead of(Station station, Register register) {
        Signal signal = station.infrastructure().signals().stream()
                .filter(candidate -> candidate.name().equals(register.element()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no signal " + register.element()));
        return new SignalHead(signal, register);
    }

    /** Whether the aspect asks for the most restrictive lamps, whichever those are. */
    public static boolean isRestrictive(Aspect aspect) {
        return aspect == Aspect.STOP || aspect == Aspect.SHUNTING_FORBIDDEN;
    }

    /** What a driver reads from that kind of signal when it is told to show stop. */
    public static Aspect atRest(SignalType type) {
        return switch (type) {
            case DISTANT -> Aspect.CAUTION;
            case SHUNT -> Aspect.SHUNTING_FORBIDDEN;
            default -> Aspect.STOP;
        };
    }

    public boolean canShow(Aspect aspect) {
        // A repeater has a white lamp, but alone it would let a shunting move pass.
        boolean misleading = signal.type() == SignalType.DISTANT && !aspect.admitsTrain();
        return isRestrictive(aspect) || !misleading && lamps(aspect).allMatch(lamp -> pin(lamp) != 0);
    }

    /** The mask of the pins that are lit, steady or flashing. */
    public int litPins(Aspect aspect) {
        return lamps(aspect).distinct().mapToInt(this::pin).sum();
    }

    public int flashingPins(Aspect aspect) {
        return switch (aspect) {
            case EXPECT_FORTY, FORTY_AND_EXPECT_FORTY -> pin(Lamp.YELLOW);
            case CALLING_ON -> pin(Lamp.WHITE);
            default -> 0;
        };
    }

    private Stream<Lamp> lamps(Aspect aspect) {
        List<Lamp> lamps = isRestrictive(aspect) ? restLamps() : aspect.lamps();
        return signal.repeater() ? Stream.concat(lamps.stream(), Stream.of(Lamp.WHITE)) : lamps.stream();
    }

    private List<Lamp> restLamps() {
        boolean lacksBlue = signal.type() == SignalType.SHUNT && pin(Lamp.BLUE) == 0;
        return lacksBlue ? Aspect.STOP.lamps() : atRest(signal.type()).lamps();
    }

    private int pin(Lamp lamp) {
        return ChipPins.mask(register, PinRole.valueOf(lamp.name()));
    }
}
