package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.signing.Signer;
import org.railbench.signing.SigningException;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.projects.Editors;

class GenerateTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void signsWhatIsOnTheScreenAndVerifiesIt() throws CoreException, IOException, CommandException, SigningException {
        IFile file = project.lhota();
        project.open(file, Editors.TEXT);
        LiveDocument live = LiveDocument.connect(file);
        live.replaceText(live.source().text().replace("station Lhota", "station Unsaved"));
        live.close();

        Widgets wizard = Generate.withNewKey(project, file).click("Generate");
        Path library = project.folder().resolve("out/Unsaved/Unsaved.jar");
        Signer signer = VerifiedLibrary.open(library, Trust.of(List.of(Generate.certificate(project))))
                .signers()
                .get(0);
        wizard.assertSays(signer.fingerprint()).assertSays("Unsaved.jar").click("Close");
        assertTrue(project.project().getFile("out/Unsaved/Unsaved.jar").exists());

        verify(library)
                .assertSays("The library of Unsaved is verified.")
                .assertSays(signer.fingerprint())
                .click("Close");
        try (Stream<Path> files = Files.list(library.getParent())) {
            Files.writeString(
                    files.filter(path -> path.toString().endsWith(".csv"))
                            .findFirst()
                            .orElseThrow(),
                    "changed");
        }
        verify(library)
                .assertSays("Do not use it")
                .assertSays("changed after the build")
                .click("Close");
    }

    @Test
    void aWrongPasswordCanBeCorrected() throws CoreException, IOException, CommandException, SigningException {
        IFile file = project.lhota();
        Path library = Generate.signed(project, file);
        Files.delete(library);

        Widgets wizard = Generate.atKeyPage(project, file)
                .enter("Password:", "wrong one")
                .click("Generate");
        wizard.assertSays("Nothing was generated.").assertSays("is wrong");
        assertFalse(Files.exists(library));
        wizard.click("< Back").enter("Password:", Generate.PASSWORD).click("Generate");
        wizard.assertSays("Signed by CN=Project lead").click("Close");
        assertTrue(Files.exists(library));
    }

    @Test
    void anErrorLeavesNeitherOutputNorKey() throws CoreException, IOException, CommandException {
        IFile file = project.file(
                "wrong.rail",
                TestProject.example("lhota/lhota.rail").replace("1K points 1 straight", "1K points 1 diverging"));
        Generate.withNewKey(project, file)
                .click("Generate")
                .assertSays("Error in wrong.rail, line ")
                .click("Close");
        assertFalse(Files.exists(project.folder().resolve("out")));
        assertFalse(Files.exists(project.folder().resolve("key.p12")));
    }

    @Test
    void cancellingWritesNothing(@TempDir Path disk)
            throws CoreException, IOException, CommandException, InterruptedException {
        Widgets wizard = Generate.atKeyPage(project, project.lhota()).click("Do not sign");
        Path pipe = wizard.cancelOnReading(disk, TestProject.example("lhota/lhota.rail"));
        wizard.click("< Back")
                .enter("Project or file:", pipe)
                .click("Generate")
                .assertSays("Cancelled")
                .click("Close");
        assertFalse(Files.exists(project.folder().resolve("out")));
    }

    @Test
    void theWizardsGenerateSignAndVerifyCegnet() throws Exception {
        Generate.withNewKey(project, project.file("brno.rail", TestProject.example("lf2-brno/lf2-brno.rail")))
                .click("Generate")
                .assertSays("Generated and signed 1 CegNet installation.")
                .click("Close");
        Path manifest = project.folder().resolve("out/Brno/Brno.jar");
        verify(manifest).assertSays("The configuration of Brno is verified.").click("Close");

        Files.delete(manifest.resolveSibling("vehicles/LF2/cetvce.bin"));
        verify(manifest).assertSays("its folder lacks vehicles/LF2/cetvce.bin").click("Close");
    }

    private Widgets verify(Path library) throws CommandException {
        return Widgets.ofCommand("verify", "Verify Library")
                .enter("Library:", library)
                .enter("Trusted certificates:", Generate.certificate(project))
                .click("Verify");
    }
}
