package org.railbench.ui.monitor.connect;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.Port;
import org.railbench.interlocking.Bus;
import org.railbench.station.library.FileNames;

/**
 * What the Connect dialog remembers of a station. Control is never remembered, and the port's settings only until those
 * in the station's file change.
 *
 * @param certificates the files of the trusted signers, one a line
 */
record PortChoice(
        String device, String baud, String framing, Mode mode, String library, String certificates, String log) {

    static PortChoice recall(StationEntry entry, Bus bus) {
        IDialogSettings kept = sectionOf(entry);
        boolean sameFile = bus.toString().equals(kept.get("bus"));
        BinaryOperator<String> setting = (key, usual) -> sameFile ? kept.get(key) : usual;
        BinaryOperator<String> path = (key, usual) -> Objects.requireNonNullElse(kept.get(key), usual);
        return new PortChoice(
                setting.apply("device", bus.port().orElse(path.apply("device", ""))),
                setting.apply("baud", String.valueOf(bus.baud())),
                setting.apply("framing", bus.framing()),
                kept.getBoolean("listen") ? Mode.LISTEN : Mode.READ,
                Optional.ofNullable(kept.get("library"))
                        .filter(file -> !file.isEmpty())
                        .orElseGet(() -> generatedLibraryOf(entry)),
                path.apply("certificates", ""),
                path.apply(
                        "log",
                        entry.file()
                                .getLocation()
                                .toPath()
                                .resolveSibling(FileNames.of(entry.name()) + ".log")
                                .toString()));
    }

    void remember(StationEntry entry, Bus bus) {
        IDialogSettings kept = sectionOf(entry);
        kept.put("bus", bus.toString());
        kept.put("device", device);
        kept.put("baud", baud);
        kept.put("framing", framing);
        kept.put("listen", mode == Mode.LISTEN);
        kept.put("library", library);
        kept.put("certificates", certificates);
        kept.put("log", log);
        Remembered.save();
    }

    /** What is still missing or wrong, as a sentence. */
    Optional<String> problem() {
        if (device.isEmpty()) {
            return Optional.of("Choose a port, or type one such as /dev/ttyUSB0 or COM3.");
        } else if (!baud.matches("[1-9]\\d{1,6}")) {
            return Optional.of("The speed is a whole number of baud, such as 9600.");
        } else if (!framing.matches("[78][NEO][12]")) {
            return Optional.of("The framing is data bits, parity and stop bits, such as 8N1 or 7E1.");
        } else if (mode != Mode.CONTROL) {
            return Optional.empty();
        }
        return Stream.of(
                        unlessWhole(
                                List.of(library), "Control needs the station's signed library. Enter its full path."),
                        unlessWhole(
                                certificateFiles(),
                                "Enter the full path of each trusted certificate, one on each line."),
                        unlessWhole(List.of(log), "Enter the full path of the traffic log."))
                .flatMap(Optional::stream)
                .findFirst();
    }

    Port port() {
        return new Port(device, Integer.parseInt(baud), framing);
    }

    List<String> certificateFiles() {
        return certificates
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static Optional<String> unlessWhole(List<String> paths, String sentence) {
        try {
            boolean whole = !paths.isEmpty() && paths.stream().map(Path::of).allMatch(Path::isAbsolute);
            return whole ? Optional.empty() : Optional.of(sentence);
        } catch (InvalidPathException invalid) {
            return Optional.of(sentence);
        }
    }

    /** Where Generate and Sign puts it unless told otherwise; empty if it is not there. Whom to trust is never proposed. */
    private static String generatedLibraryOf(StationEntry entry) {
        String name = FileNames.of(entry.name());
        return Stream.iterate(entry.file().getParent(), Objects::nonNull, IContainer::getParent)
                .flatMap(folder -> Stream.ofNullable(folder.findMember("out/" + name + "/" + name + ".jar")))
                .map(library -> library.getLocation().toOSString())
                .findFirst()
                .orElse("");
    }

    private static IDialogSettings sectionOf(StationEntry entry) {
        return DialogSettings.getOrCreateSection(Remembered.settings(), entry.label());
    }
}
