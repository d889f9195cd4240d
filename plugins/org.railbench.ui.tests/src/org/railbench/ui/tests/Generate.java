package org.railbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.railbench.signing.SigningException;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;

/** Drives the Generate and Sign wizard. */
public final class Generate {
    static final String PASSWORD = "correct horse";

    private Generate() {}

    /** Generates a file's one station, signs it with a new key, and returns the library after verifying it. */
    public static Path signed(TestProject project, IFile file) throws CommandException, IOException, SigningException {
        withNewKey(project, file)
                .click("Generate")
                .assertSays("Generated and signed 1 station.")
                .click("Close");
        try (Stream<Path> files = Files.walk(project.folder().resolve("out"))) {
            Path library = files.filter(path -> path.toString().endsWith(".jar"))
                    .findFirst()
                    .orElseThrow();
            VerifiedLibrary.open(library, Trust.of(List.of(certificate(project))));
            return library;
        }
    }

    static Path certificate(TestProject project) {
        return project.folder().resolve("key.pem");
    }

    static Widgets atKeyPage(TestProject project, IFile file) throws CommandException {
        return Widgets.ofCommand("generate", "Generate and Sign")
                .enter("Project or file:", file.getLocation().toPath())
                .enter("Output folder:", project.folder().resolve("out"))
                .click("Next >");
    }

    static Widgets withNewKey(TestProject project, IFile file) throws CommandException {
        return atKeyPage(project, file)
                .click("Create a key, and sign with it")
                .enter("Keystore:", project.folder().resolve("key.p12"))
                .enter("Password:", PASSWORD)
                .enter("Password again:", PASSWORD)
                .enter("Signer's name:", "Project lead")
                .enter("Certificate to write:", certificate(project));
    }
}
