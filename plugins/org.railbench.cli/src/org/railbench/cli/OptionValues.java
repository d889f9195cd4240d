package org.railbench.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.dsl.text.RailFiles;

/** Reads and refuses the values of options, in the same words for every command. */
final class OptionValues {
    private static final Pattern TIME = Pattern.compile("\\+?((?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?)(s|ms)?");

    /** Over a century, with room to add to it. */
    private static final long MOST_NANOS = Long.MAX_VALUE / 2;

    private OptionValues() {}

    static long within(String option, long value, long least, long most) throws Refusal {
        if (value < least || value > most) {
            throw new Refusal(Status.WRONG_USAGE, "%s takes %d to %d, not %d.".formatted(option, least, most, value));
        }
        return value;
    }

    /** Reads a time such as 1.5, 1.5s or 200ms. */
    static long nanos(String option, String time) throws Refusal {
        Matcher parts = TIME.matcher(time);
        if (!parts.matches()) {
            throw new Refusal(Status.WRONG_USAGE, option + ": '" + time + "' is not a time such as 1.5 or 200ms.");
        }
        double unit = "ms".equals(parts.group(2)) ? 1e6 : 1e9;
        return Math.min(MOST_NANOS, Math.round(Double.parseDouble(parts.group(1)) * unit));
    }

    /** How long to watch a port; without end if the time is null. */
    static long nanosToWatch(String option, String time) throws Refusal {
        long nanos = time == null ? Long.MAX_VALUE : nanos(option, time);
        if (nanos == 0) {
            throw new Refusal(Status.WRONG_USAGE, option + " takes a time above 0.");
        }
        return nanos;
    }

    /** Whether an argument that may be something else, such as a capture or a message, names the project. */
    static boolean namesProject(String argument) {
        return RailFiles.hasEnding(argument) || new File(argument).isDirectory();
    }

    /** A slip in the order of the arguments must not spoil a project. The output may be null. */
    static void refuseRailFile(String option, Path output) throws Refusal {
        if (output != null && RailFiles.hasEnding(output.toString())) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    option + " names a file to write, which cannot be a .rail file. " + output
                            + " is not overwritten.");
        }
    }
}
