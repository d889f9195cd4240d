package org.railbench.interlocking.log;

import java.time.Instant;

/**
 * The head of one run in a traffic log.
 *
 * @param library the SHA-256 of the library that was run
 */
public record LogStart(Instant time, String station, String library) {}
