package org.railbench.ui.generate;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.railbench.ui.wizards.FormPage;
import org.railbench.ui.wizards.RailWizard;
import org.railbench.ui.wizards.Refusal;

/** Asks which key signs. It remembers the keystore and the alias, and never the password. */
final class KeyPage extends FormPage {
    private static final String KEYSTORE = "keystore";
    private static final String ALIAS = "alias";

    private Button existing;
    private Button fresh;
    private Button unsigned;
    private Text keystore;
    private Text alias;
    private Text password;
    private Text repeated;
    private Text signer;
    private Text certificate;
    private String proposedCertificate;

    KeyPage() {
        super("Signing key", "An interlocking runs only libraries that are signed by the keys it trusts.");
    }

    @Override
    protected void createFields(Composite parent) {
        RailWizard wizard = (RailWizard) getWizard();
        // Not in the project, whose folder is likely to be shared.
        Path home = Path.of(System.getProperty("user.home"));
        existing = option(parent, "Sign with an &existing key");
        fresh = option(parent, "&Create a key, and sign with it");
        unsigned = option(parent, "&Do not sign");
        keystore = pathField(
                "&Keystore:", wizard.remembered(KEYSTORE, home.resolve("railbench-key.p12")), Browse.NEW_FILE);
        alias = field("&Alias:", wizard.remembered(ALIAS, "lead"), SWT.SINGLE);
        password = field("&Password:", "", SWT.PASSWORD);
        repeated = field("Password a&gain:", "", SWT.PASSWORD);
        signer = field("&Signer's name:", "", SWT.SINGLE);
        signer.setMessage("Project lead, or CN=Project lead, O=Railway");
        proposedCertificate = certificateBeside(keystore.getText());
        certificate = pathField("Certificate to &write:", proposedCertificate, Browse.NEW_FILE);
        keystore.addListener(SWT.Modify, event -> proposeCertificate());
        choose(new File(keystore.getText()).isFile() ? existing : fresh);
    }

    @Override
    protected void check() throws Refusal {
        if (unsigned.getSelection()) {
            return;
        }
        requirePath(keystore.getText(), "the keystore");
        require(fresh.getSelection() || new File(keystore.getText()).isFile(), "There is no keystore at this path.");
        require(!alias.getText().isBlank(), "Enter the key's name in the keystore.");
        require(password.getCharCount() > 0, "Enter the keystore's password.");
        if (fresh.getSelection()) {
            require(Arrays.equals(password.getTextChars(), repeated.getTextChars()), "Enter the same password again.");
            require(!signer.getText().isBlank(), "Enter the name of the signer.");
            requirePath(certificate.getText(), "the certificate");
        }
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            password.setFocus();
        }
    }

    KeyChoice choice() {
        if (unsigned.getSelection()) {
            return new KeyChoice.Unsigned();
        }
        Path file = Path.of(keystore.getText());
        return existing.getSelection()
                ? new KeyChoice.Existing(file, alias.getText(), password.getTextChars())
                : new KeyChoice.Fresh(
                        file,
                        alias.getText(),
                        password.getTextChars(),
                        signer.getText(),
                        Path.of(certificate.getText()));
    }

    /** The key has proved good. If it was new, it exists from now on, also for a second try. */
    void keepKey() {
        getDialogSettings().put(KEYSTORE, keystore.getText());
        getDialogSettings().put(ALIAS, alias.getText());
        if (fresh.getSelection()) {
            if (getDialogSettings().get(VerifyWizard.TRUSTED) == null) {
                getDialogSettings().put(VerifyWizard.TRUSTED, certificate.getText());
            }
            choose(existing);
        }
    }

    /** The certificate follows the keystore until the user has named it. */
    private void proposeCertificate() {
        if (certificate.getText().equals(proposedCertificate)) {
            proposedCertificate = certificateBeside(keystore.getText());
            certificate.setText(proposedCertificate);
        }
    }

    private static String certificateBeside(String keystore) {
        return keystore.replaceFirst("(?i)\\.(p12|pfx)$", "") + ".pem";
    }

    private Button option(Composite parent, String label) {
        Button option = new Button(parent, SWT.RADIO);
        option.setText(label);
        GridDataFactory.swtDefaults().span(COLUMNS, 1).applyTo(option);
        option.addListener(SWT.Selection, event -> {
            if (option.getSelection()) {
                choose(option);
            }
        });
        return option;
    }

    private void choose(Button chosen) {
        List.of(existing, fresh, unsigned).forEach(option -> option.setSelection(option == chosen));
        List.of(keystore, alias, password).forEach(field -> enable(field, chosen != unsigned));
        List.of(repeated, signer, certificate).forEach(field -> enable(field, chosen == fresh));
        validate();
    }
}
