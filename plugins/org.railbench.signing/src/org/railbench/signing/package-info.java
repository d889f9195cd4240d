/**
 * Signing keys, standard JAR signatures, and loading of a library whose signatures have been verified.
 *
 * <p>A {@link org.railbench.signing.SigningException} is a refusal. An {@link java.io.IOException} only ever means that
 * a path cannot be read or written.
 */
package org.railbench.signing;
