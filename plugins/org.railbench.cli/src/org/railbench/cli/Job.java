package org.railbench.cli;

import java.io.IOException;
import org.railbench.signing.SigningException;
import org.railbench.station.library.UnusableJarException;

/** A command, once its arguments are parsed. */
interface Job {
    Status run(Terminal terminal) throws IOException, SigningException, UnusableJarException, Refusal;
}
