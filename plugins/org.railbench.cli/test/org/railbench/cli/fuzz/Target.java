package org.railbench.cli.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * A parser, and the valid input whose mutants it is given.
 *
 * @param mutants how many the ordinary test run tries
 * @param samples made only in the JVM that reads them, and only when their turn comes
 */
record Target(String name, int mutants, Callable<List<Sample>> samples) {
    record Sample(String fileName, byte[] valid, Mutation mutation, Reader reader) {
        static Sample of(Path file, Mutation mutation, Reader reader) throws IOException {
            return new Sample(file.getFileName().toString(), Files.readAllBytes(file), mutation, reader);
        }
    }

    interface Reader {
        /** Whether the input gave a result, and not a refusal. Whatever is thrown or printed is a finding. */
        boolean accepts(Trial trial) throws Exception;
    }
}
