package org.railbench.ui.wizards;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A wizard page of labelled fields, which says what is still missing as the user types. */
public abstract class FormPage extends WizardPage {
    /** What a field's Browse button looks for. */
    protected enum Browse {
        FOLDER,
        FILE,
        NEW_FILE
    }

    protected static final int COLUMNS = 3;
    private static final int FIELD_WIDTH = 420;

    private Composite form;
    private boolean ready;

    protected FormPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    protected abstract void createFields(Composite parent);

    /** Throws what keeps the page from being complete. It runs at each keystroke. */
    protected abstract void check() throws Refusal;

    @Override
    public final void createControl(Composite parent) {
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(COLUMNS).margins(10, 10).applyTo(form);
        createFields(form);
        setControl(form);
        ready = true;
        validate();
    }

    protected final void validate() {
        if (!ready) {
            return;
        }
        setErrorMessage(null);
        try {
            check();
            setMessage(null);
            setPageComplete(true);
        } catch (Refusal incomplete) {
            setMessage(incomplete.getMessage(), INFORMATION);
            setPageComplete(false);
        }
    }

    protected final Text field(String label, String value, int style) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER | style);
        text.setText(value);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(2, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> validate());
        return text;
    }

    protected final Text pathField(String label, String value, Browse kind) {
        Text text = field(label, value, SWT.SINGLE);
        ((GridData) text.getLayoutData()).horizontalSpan = 1;
        Button button = new Button(form, SWT.PUSH);
        button.setText("Browse...");
        button.addListener(SWT.Selection, event -> browse(kind, text.getText()).ifPresent(text::setText));
        text.setData(button);
        return text;
    }

    /** A list to choose from, at its first item. */
    protected final Combo choice(String label, List<String> items) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        items.forEach(combo::add);
        combo.select(0);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(combo);
        return combo;
    }

    protected final Button option(String label, boolean selected) {
        new Label(form, SWT.NONE).setText("");
        Button button = new Button(form, SWT.CHECK);
        button.setText(label);
        button.setSelection(selected);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
        return button;
    }

    protected final void remark(String words) {
        Label label = new Label(form, SWT.WRAP);
        label.setText(words);
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .indent(0, 8)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(label);
    }

    /** Greys a field out together with its Browse button. */
    protected static void enable(Text field, boolean enabled) {
        field.setEnabled(enabled);
        if (field.getData() instanceof Button browse) {
            browse.setEnabled(enabled);
        }
    }

    protected final Optional<String> browse(Browse kind, String start) {
        if (kind == Browse.FOLDER) {
            DirectoryDialog dialog = new DirectoryDialog(getShell());
            dialog.setFilterPath(start);
            return Optional.ofNullable(dialog.open());
        }
        FileDialog dialog = new FileDialog(getShell(), kind == Browse.FILE ? SWT.OPEN : SWT.SAVE);
        dialog.setFilterPath(new File(start).getParent());
        return Optional.ofNullable(dialog.open());
    }

    protected static void require(boolean condition, String otherwise) throws Refusal {
        if (!condition) {
            throw new Refusal(otherwise);
        }
    }

    /** A window has no working folder that the user could know, so a path must be whole. */
    protected static void requirePath(String path, String what) throws Refusal {
        try {
            require(Path.of(path).isAbsolute(), "Enter the full path of " + what + ".");
        } catch (InvalidPathException invalid) {
            throw new Refusal("The path of " + what + " is not valid: " + invalid.getReason() + ".");
        }
    }
}
