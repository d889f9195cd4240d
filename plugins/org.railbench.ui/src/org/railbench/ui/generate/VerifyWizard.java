package org.railbench.ui.generate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.station.library.UnusableJarException;
import org.railbench.station.library.Verified;
import org.railbench.station.library.VerifiedStation;
import org.railbench.ui.wizards.FormPage;
import org.railbench.ui.wizards.Refusal;
import org.railbench.ui.wizards.ReportingWizard;

/** Does what {@code railbench verify} does. */
public final class VerifyWizard extends ReportingWizard {
    static final String LIBRARY = "library";
    static final String TRUSTED = "trustedCertificates";

    private final LibraryPage form;

    public VerifyWizard(IWorkbenchPage page, Optional<IResource> subject) {
        super(page, "Verify Library", "Verify", "The library is not verified. Do not use it.");
        form = new LibraryPage(
                subject.filter(resource -> "jar".equals(resource.getFileExtension()))
                        .map(jar -> jar.getLocation().toOSString())
                        .orElse(remembered(LIBRARY, "")),
                remembered(TRUSTED, ""));
        addPage(form);
    }

    @Override
    protected Task task() {
        Path library = Path.of(form.library.getText());
        List<Path> certificates = form.certificates().stream().map(Path::of).toList();
        return (report, monitor) -> {
            monitor.beginTask("Verifying " + library.getFileName(), IProgressMonitor.UNKNOWN);
            try {
                Verified verification = Verified.of(library, certificates);
                verification.describe(report);
                verification.warnings().forEach(warning -> report.println("Warning: " + warning));
                return (verification instanceof VerifiedStation ? "The library of " : "The configuration of ")
                        + verification.name() + " is verified"
                        + (verification.warnings().isEmpty() ? "." : ", with warnings.");
            } catch (UnusableJarException refused) {
                throw new Refusal(refused.getMessage());
            }
        };
    }

    @Override
    protected void afterwards() {
        getDialogSettings().put(LIBRARY, form.library.getText());
        getDialogSettings().put(TRUSTED, String.join("\n", form.certificates()));
    }

    private static final class LibraryPage extends FormPage {
        private final String usualLibrary;
        private final String usualCertificates;
        private Text library;
        private Text trusted;

        LibraryPage(String usualLibrary, String usualCertificates) {
            super("Verify a library", "Checks the signatures, and the generated files beside the library.");
            this.usualLibrary = usualLibrary;
            this.usualCertificates = usualCertificates;
        }

        @Override
        protected void createFields(Composite parent) {
            library = pathField("&Library:", usualLibrary, Browse.FILE);
            trusted = field("&Trusted certificates:", usualCertificates, SWT.MULTI | SWT.V_SCROLL);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(SWT.DEFAULT, 80)
                    .applyTo(trusted);
            trusted.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
            Button add = new Button(parent, SWT.PUSH);
            add.setText("&Add...");
            GridDataFactory.fillDefaults().align(SWT.FILL, SWT.TOP).applyTo(add);
            add.addListener(
                    SWT.Selection,
                    event -> browse(Browse.FILE, library.getText())
                            .ifPresent(
                                    file -> trusted.setText((trusted.getText().strip() + "\n" + file).strip())));
            remark("One file on each line. The library must be signed by every one of them.");
        }

        @Override
        protected void check() throws Refusal {
            requirePath(library.getText(), "the library");
            require(!certificates().isEmpty(), "Add the certificate of each signer whom you trust.");
            for (String certificate : certificates()) {
                requirePath(certificate, "each certificate");
            }
        }

        List<String> certificates() {
            return trusted.getText()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }
}
