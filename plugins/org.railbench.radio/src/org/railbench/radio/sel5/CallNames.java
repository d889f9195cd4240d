package org.railbench.radio.sel5;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.model.diagnostics.Wording;
import org.railbench.radio.table.BaseAddress;
import org.railbench.radio.table.BaseStation;
import org.railbench.radio.table.CallCode;
import org.railbench.radio.table.RadioNetwork;
import org.railbench.radio.table.TerminalType;
import org.railbench.radio.table.TypeCode;

/** Translates between call codes and the names that some networks give their base stations and types. */
public record CallNames(List<RadioNetwork> networks) {
    /** Several, if they share the address on different channels. */
    public List<String> basesAt(BaseAddress address) {
        return networks.stream()
                .flatMap(network -> network.basesAt(address).stream())
                .map(BaseStation::name)
                .distinct()
                .toList();
    }

    /** The networks' name for the type, or else the published one. */
    public Optional<String> typeName(TypeCode code) {
        List<String> names = networks.stream()
                .flatMap(network -> network.type(code).stream())
                .map(TerminalType::name)
                .distinct()
                .toList();
        return names.isEmpty() ? code.publishedMeaning() : Optional.of(Wording.or(names));
    }

    /** Every address that the text may mean, as a name or as itself. */
    public List<BaseAddress> addressesFor(String text) {
        Stream<BaseAddress> named = networks.stream()
                .flatMap(network -> network.bases().stream())
                .filter(base -> base.name().equalsIgnoreCase(text))
                .map(BaseStation::address);
        return Stream.concat(named, BaseAddress.parse(text).stream()).distinct().toList();
    }

    /** Every code that the text may mean, as a name or as itself. */
    public List<TypeCode> codesFor(String text) {
        Stream<TypeCode> named = networks.stream()
                .flatMap(network -> network.types().stream())
                .filter(type -> type.name().equalsIgnoreCase(text))
                .map(TerminalType::code);
        return Stream.concat(named, TypeCode.parse(text).stream()).distinct().toList();
    }

    public String describe(CallCode code) {
        List<String> bases = basesAt(code.base());
        String unknown = networks.isEmpty() ? "" : " (not in the network)";
        return "call %s, base %s%s, type %s%s"
                .formatted(
                        code.digits(),
                        code.base(),
                        bases.isEmpty() ? unknown : " (" + Wording.or(bases) + ")",
                        code.type(),
                        typeName(code.type()).map(name -> " (" + name + ")").orElse(unknown));
    }
}
