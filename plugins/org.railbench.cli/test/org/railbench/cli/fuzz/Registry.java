package org.railbench.cli.fuzz;

import java.nio.file.Path;
import java.util.List;

/** Lists targets. The worker finds it by its class name, so it has a constructor without arguments. */
interface Registry {
    /** @param folder for what the samples need, such as keys */
    List<Target> targets(Path folder);
}
