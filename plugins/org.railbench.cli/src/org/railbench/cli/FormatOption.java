package org.railbench.cli;

import picocli.CommandLine.Option;

/** The choice between output for people and for scripts, for the commands that have no other formats. */
final class FormatOption {
    private enum Format {
        TEXT,
        JSON
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description = "text (the default) or json.")
    private Format format;

    boolean isJson() {
        return format == Format.JSON;
    }
}
