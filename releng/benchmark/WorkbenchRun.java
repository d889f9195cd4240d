package org.railbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** Runs the benchmarks under workbench/, which need the real IDE around them. */
record WorkbenchRun(Path product) {
    void run(Path area, double checkSeconds, Report report) throws IOException, InterruptedException {
        int status = new ProcessBuilder(
                        "releng/benchmark/workbench/run",
                        product.toString(),
                        area.toString(),
                        String.valueOf(checkSeconds))
                .inheritIO()
                .start()
                .waitFor();
        if (status == Report.MISSED) {
            report.miss();
        } else if (status != 0) {
            throw new IOException("The benchmarks in the workbench failed with status " + status + ".");
        }
    }
}
