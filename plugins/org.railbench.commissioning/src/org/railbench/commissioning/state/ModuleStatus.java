package org.railbench.commissioning.state;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.railbench.fieldbus.ModuleStatistics;

/**
 * One module, as its traffic shows it.
 *
 * @param identity the firmware's version and the configuration's checksum, if it has told them
 * @param expected what the project's image would tell; empty for a module that is not in the project
 */
public record ModuleStatus(
        int address,
        Health health,
        Counts counts,
        Image image,
        Optional<ModuleStatistics.Identity> identity,
        Optional<ModuleStatistics.Identity> expected,
        List<RegisterValue> registers) {

    public enum Health {
        ANSWERING("answering"),
        /** Its last request went unanswered, but its values are still fresh. */
        RETRYING("retrying"),
        LOST("lost"),
        NEVER_HEARD("never heard");

        private final String words;

        Health(String words) {
            this.words = words;
        }

        public boolean isAlive() {
            return this == ANSWERING || this == RETRYING;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** Whether the module holds the image that the project expects. */
    public enum Image {
        EXPECTED("as expected"),
        OTHER_CONFIGURATION("wrong configuration"),
        OTHER_VERSION("wrong firmware version"),
        /** It does not know the question, so it runs other firmware. */
        NOT_TOLD("other firmware"),
        NOT_IN_PROJECT("not in the project"),
        UNKNOWN("unknown");

        private final String words;

        Image(String words) {
            this.words = words;
        }

        public boolean isWrong() {
            return this == OTHER_CONFIGURATION || this == OTHER_VERSION || this == NOT_IN_PROJECT;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /**
     * @param timeouts requests that brought no usable reply
     * @param retries requests that followed such a one, up to the module's loss
     * @param lrcErrors corrupt frames that came in place of its replies
     * @param latency the mean time from a request to the end of its reply
     */
    public record Counts(
            long replies, long timeouts, long retries, long lrcErrors, Duration latency, Optional<Instant> lastReply) {}

    public ModuleStatus {
        registers = List.copyOf(registers);
    }

    public boolean inProject() {
        return expected.isPresent();
    }

    ModuleStatus unknown() {
        return new ModuleStatus(
                address,
                health.isAlive() ? Health.LOST : health,
                counts,
                inProject() ? Image.UNKNOWN : image,
                Optional.empty(),
                expected,
                registers.stream()
                        .map(value -> new RegisterValue(value.register(), OptionalInt.empty()))
                        .toList());
    }
}
