package org.railbench.ui.generate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.railbench.dsl.ProjectBuild;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.text.RailFiles;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;
import org.railbench.station.library.SignerText;
import org.railbench.ui.document.SavedFile;
import org.railbench.ui.projects.Projects;
import org.railbench.ui.wizards.Refusal;
import org.railbench.ui.wizards.ReportingWizard;

/** One run of the wizard: what {@code railbench build} does, with a report. */
final class Generation implements ReportingWizard.Task {
    private final Path source;
    private final Path output;
    private final KeyChoice keyChoice;
    private volatile Optional<SigningKey> key = Optional.empty();
    private volatile List<Path> written = List.of();

    Generation(Path source, Path output, KeyChoice keyChoice) {
        this.source = source;
        this.output = output;
        this.keyChoice = keyChoice;
    }

    @Override
    public String run(PrintWriter report, IProgressMonitor monitor)
            throws IOException, SigningException, CoreException, Refusal {
        SubMonitor progress = SubMonitor.convert(monitor, "Generating", 10);
        ProjectBuild build = new ProjectBuild(check(progress.split(2)));
        if (build.hasErrors()) {
            ReportingWizard.list(
                    build.diagnostics().stream().filter(Diagnostic::isError).toList(), report);
            throw new Refusal("Correct these errors first.");
        }
        if (build.count() == 0) {
            throw new Refusal(source + " holds no station and no train configuration.");
        }
        progress.checkCanceled();
        progress.split(1).subTask("Preparing the key");
        key = keyChoice.obtain(report);
        write(build, progress.split(7).setWorkRemaining(build.count()));
        key.ifPresentOrElse(
                signing -> SignerText.write("Signed by", signing.signer(), report),
                () -> report.println("Not signed, so it cannot be verified and no interlocking will run it."));
        build.warnings().forEach(warning -> report.println("\nWarning: " + warning));
        if (!build.diagnostics().isEmpty()) {
            report.println();
            ReportingWizard.list(build.diagnostics(), report);
        }
        report.println("\nWritten to " + output);
        written.forEach(file -> report.println("    " + output.relativize(file)));
        Projects.refresh(output);
        return (key.isPresent() ? "Generated and signed " : "Generated ") + build.summary() + ".";
    }

    boolean hasKey() {
        return key.isPresent();
    }

    Optional<Path> firstLibrary() {
        return written.stream().findFirst();
    }

    private List<RailDocument> check(SubMonitor progress) throws IOException {
        List<Path> files = Files.isDirectory(source) ? RailFiles.inFolder(source) : List.of(source);
        progress.setWorkRemaining(files.size());
        List<RailDocument> documents = new ArrayList<>();
        for (Path file : files) {
            progress.split(1).subTask("Checking " + file.getFileName());
            documents.add(SavedFile.check(file));
        }
        return documents;
    }

    private void write(ProjectBuild build, SubMonitor progress) throws IOException, SigningException, Refusal {
        try {
            written = build.write(output, key, new ProjectBuild.Progress() {
                @Override
                public boolean proceedWith(String name) {
                    progress.newChild(1).subTask("Generating " + name);
                    return !isCancelled();
                }

                @Override
                public boolean isCancelled() {
                    return progress.isCanceled();
                }
            });
        } catch (CancellationException cancelled) {
            throw new Refusal(cancelled.getMessage());
        }
    }
}
