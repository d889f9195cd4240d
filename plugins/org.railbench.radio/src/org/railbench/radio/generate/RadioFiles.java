package org.railbench.radio.generate;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railbench.radio.table.RadioBus;
import org.railbench.radio.table.RadioNetwork;

/** Generates the files of a radio bus or network that has passed its checks. */
public final class RadioFiles {
    private RadioFiles() {}

    /** The texts, to be saved as UTF-8, by their name in the bus's folder. */
    public static SortedMap<String, String> of(RadioBus bus) {
        CSources sources = new CSources(bus);
        return new TreeMap<>(Map.of(
                "radio_bus.h",
                sources.header(),
                "radio_bus.c",
                sources.codec(),
                "messages.html",
                MessageSheet.of(bus)));
    }

    /** The texts, to be saved as UTF-8, by their name in the network's folder. */
    public static SortedMap<String, String> of(RadioNetwork network) {
        return new TreeMap<>(Map.of(
                "call-codes.csv", NetworkPlans.callCodes(network), "channels.csv", NetworkPlans.channels(network)));
    }
}
