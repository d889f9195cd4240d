package org.railbench.fieldbus;

/** What came of sending one request. */
sealed interface Attempt {
    /** The module answered this very request, if only with an exception. */
    record Answered(Frame reply, long askedAt, long latency) implements Attempt {}

    /** Nothing usable came in time. */
    record Failed(int corruptFrames) implements Attempt {}

    /** The attempt went on making sure that no late reply can be mistaken; the request is still to be sent. */
    record Resynchronised() implements Attempt {}
}
