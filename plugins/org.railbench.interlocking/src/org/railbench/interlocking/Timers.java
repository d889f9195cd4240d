package org.railbench.interlocking;

import java.time.Duration;

/**
 * The station's times.
 *
 * @param pointThrow how long a point machine is driven
 * @param crossingClosing how long a level crossing takes to close
 * @param cancelFree the delay on cancelling a route whose approach is free
 * @param cancelTrain the delay on cancelling a train route whose approach is not free
 * @param cancelShunt the same for a shunt route
 * @param overlapRelease how long a train takes to stop once it is in its last section; its overlap is held so long
 * @param reaction the longest time allowed from a change in the field to the signal's answer
 */
public record Timers(
        Duration pointThrow,
        Duration crossingClosing,
        Duration cancelFree,
        Duration cancelTrain,
        Duration cancelShunt,
        Duration emergencyRelease,
        Duration overlapRelease,
        Duration reaction) {}
