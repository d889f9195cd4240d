package org.railbench.ui.exchange;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.dsl.RailDocument;
import org.railbench.exchange.diff.Comparison;
import org.railbench.exchange.diff.ComparisonText;
import org.railbench.exchange.diff.DiffException;
import org.railbench.exchange.diff.Libraries;
import org.railbench.exchange.diff.Version;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.SigningException;
import org.railbench.ui.document.SavedFile;
import org.railbench.ui.wizards.FormPage;
import org.railbench.ui.wizards.Refusal;
import org.railbench.ui.wizards.ReportingWizard;

/** Does what {@code railbench diff} does. */
public final class CompareWizard extends ReportingWizard {
    private static final String OLD = "comparedVersion";
    private static final String CERTIFICATE = "comparedCertificate";

    private final VersionsPage form;

    public CompareWizard(IWorkbenchPage page, Optional<IResource> subject) {
        super(page, "Compare", "Compare", "Nothing was compared.");
        form = new VersionsPage(remembered(OLD, ""), StationPage.railFileOf(subject), remembered(CERTIFICATE, ""));
        addPage(form);
    }

    @Override
    protected Task task() {
        Path old = Path.of(form.old.getText());
        Path now = Path.of(form.now.getText());
        List<Path> trusted = Stream.of(form.certificate.getText())
                .filter(path -> !path.isEmpty())
                .map(Path::of)
                .toList();
        return afterSaving((report, monitor) -> {
            SubMonitor progress = SubMonitor.convert(monitor, "Comparing", 2);
            try {
                Comparison comparison =
                        Comparison.of(read(old, trusted, report, progress), read(now, trusted, report, progress));
                checkCancelled(progress);
                StringWriter text = new StringWriter();
                ComparisonText.write(comparison, new PrintWriter(text));
                report.print(text.toString().replace("Give --trust", "Name a trusted certificate"));
                int changes = comparison.differences().stream()
                        .mapToInt(difference -> difference.changes().size())
                        .sum();
                return changes == 0 ? "Nothing has changed." : "Found " + Wording.count(changes, "change") + ".";
            } catch (DiffException refused) {
                throw new Refusal(refused.getMessage());
            }
        });
    }

    @Override
    protected void afterwards() {
        getDialogSettings().put(OLD, form.old.getText());
        getDialogSettings().put(CERTIFICATE, form.certificate.getText());
    }

    private static Version read(Path path, List<Path> trusted, PrintWriter report, SubMonitor progress)
            throws IOException, SigningException, DiffException {
        progress.split(1).subTask("Reading " + path.getFileName());
        if (!Libraries.isLibrary(path)) {
            RailDocument document = SavedFile.check(path);
            list(document.errors(), report);
            return Version.of(document);
        }
        return Libraries.read(path, trusted, warning -> report.println("Warning: " + warning));
    }

    private static final class VersionsPage extends FormPage {
        private final String usualOld;
        private final String usualNew;
        private final String usualCertificate;
        private Text old;
        private Text now;
        private Text certificate;

        VersionsPage(String usualOld, String usualNew, String usualCertificate) {
            super(
                    "Compare two versions",
                    "Tells what changed in signalling terms, and which routes and modules to retest.");
            this.usualOld = usualOld;
            this.usualNew = usualNew;
            this.usualCertificate = usualCertificate;
        }

        @Override
        protected void createFields(Composite parent) {
            old = pathField("&Earlier version:", usualOld, Browse.FILE);
            now = pathField("&Later version:", usualNew, Browse.FILE);
            certificate = pathField("&Trusted certificate:", usualCertificate, Browse.FILE);
            certificate.setMessage("Optional, for a library");
            remark(
                    "A version is a .rail file or a library. With a certificate a library is verified and its code is compared; without one, the source that it carries. Open files are saved first.");
        }

        @Override
        protected void check() throws Refusal {
            requirePath(old.getText(), "the earlier version");
            requirePath(now.getText(), "the later version");
            if (!certificate.getText().isEmpty()) {
                requirePath(certificate.getText(), "the certificate");
            }
        }
    }
}
