package org.railbench.cli;

/** The values of --format, for the commands that have no others. */
enum TextOrJson {
    TEXT,
    JSON
}
