package org.railbench.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.ui.projects.Example;

/** Makes a project from a copy of an example. */
public final class ExampleWizard extends RailWizard {
    private final ExamplePage form = new ExamplePage();

    public ExampleWizard(IWorkbenchPage page) {
        super(page, "New Project from Example", "Create");
        addPage(form);
    }

    @Override
    public boolean performFinish() {
        Example example = form.chosen;
        Path folder = form.folder();
        form.remember();
        return createAndOpen(folder, form, monitor -> example.copyTo(folder));
    }

    private static final class ExamplePage extends ProjectPage {
        private Example chosen;

        ExamplePage() {
            super("New project from an example", "The project is a copy, and yours to change.");
        }

        @Override
        protected void createFields(Composite parent) {
            Table table = new Table(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
            GridDataFactory.fillDefaults()
                    .span(COLUMNS, 1)
                    .grab(true, true)
                    .hint(SWT.DEFAULT, 130)
                    .applyTo(table);
            List<TableColumn> columns = List.of(new TableColumn(table, SWT.LEFT), new TableColumn(table, SWT.LEFT));
            List<Example> examples = Example.all();
            examples.forEach(example ->
                    new TableItem(table, SWT.NONE).setText(new String[] {example.name(), example.description()}));
            columns.forEach(TableColumn::pack);
            super.createFields(parent);
            table.addListener(SWT.Selection, event -> choose(examples.get(table.indexOf((TableItem) event.item))));
            table.select(0);
            choose(examples.get(0));
        }

        private void choose(Example example) {
            chosen = example;
            suggestName(example.name());
        }
    }
}
