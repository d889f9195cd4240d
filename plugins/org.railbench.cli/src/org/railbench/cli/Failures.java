package org.railbench.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.railbench.signing.SigningException;
import org.railbench.signing.internal.FileProblems;
import org.railbench.station.library.UnusableJarException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever goes wrong in a command into a sentence and an exit status. */
final class Failures {
    private Failures() {}

    static Status guard(Job job, Terminal terminal) {
        try {
            return job.run(terminal);
        } catch (Refusal refusal) {
            return fail(refusal.status(), refusal.getMessage(), terminal);
        } catch (SigningException | UnusableJarException refusal) {
            return fail(Status.FAILED, refusal.getMessage(), terminal);
        } catch (IOException failure) {
            return fail(Status.WRONG_USAGE, FileProblems.describe(failure), terminal);
        } catch (UncheckedIOException failure) {
            return fail(Status.WRONG_USAGE, FileProblems.describe(failure.getCause()), terminal);
        } catch (InvalidPathException unfit) {
            return fail(Status.WRONG_USAGE, unfit.getInput() + ": this system allows no such file name", terminal);
        } catch (OutOfMemoryError exhausted) {
            return fail(
                    Status.FAILED, "Out of memory. Allow more, for example with RAILBENCH_JAVA_OPTS=-Xmx2g", terminal);
        } catch (RuntimeException defect) {
            if (terminal.environment().containsKey("RAILBENCH_TRACE")) {
                defect.printStackTrace(terminal.err());
            }
            return fail(
                    Status.FAILED,
                    "Internal error, so nothing is confirmed: " + defect + ". Set RAILBENCH_TRACE=1 for details.",
                    terminal);
        }
    }

    static int wrongUsage(ParameterException wrong, Terminal terminal) {
        fail(Status.WRONG_USAGE, wrong.getMessage(), terminal);
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        terminal.note(
                "For help, run: " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return Status.WRONG_USAGE.code();
    }

    private static Status fail(Status status, String message, Terminal terminal) {
        terminal.note("railbench: " + message);
        return status;
    }
}
