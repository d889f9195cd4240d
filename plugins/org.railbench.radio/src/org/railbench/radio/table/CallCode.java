package org.railbench.radio.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The five digits of a SEL5 call. Address and type alternate, so no tone follows itself. */
public record CallCode(BaseAddress base, TypeCode type) {
    public static final int TONES = 5;

    /** Empty unless there are five digits, each in its role. */
    public static Optional<CallCode> parse(String digits) {
        if (digits.length() != TONES) {
            return Optional.empty();
        }
        return BaseAddress.parse(pick(digits, 0, 2, 4))
                .flatMap(base -> TypeCode.parse(pick(digits, 1, 3)).map(type -> new CallCode(base, type)));
    }

    /** All 1,323. */
    public static List<CallCode> all() {
        return BaseAddress.all().stream()
                .flatMap(base -> TypeCode.all().stream().map(type -> new CallCode(base, type)))
                .toList();
    }

    public String digits() {
        return pick(base.digits() + type.digits(), 0, 3, 1, 4, 2);
    }

    private static String pick(String text, int... places) {
        return IntStream.of(places)
                .mapToObj(place -> text.substring(place, place + 1))
                .collect(Collectors.joining());
    }
}
