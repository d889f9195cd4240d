package org.railbench.ui.projects;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.navigator.ResourceComparator;
import org.railbench.ui.exchange.TableWizard;
import org.railbench.ui.generate.VerifyWizard;

/** The open projects and their files. */
public final class ProjectsView extends ViewPart implements ISetSelectionTarget {
    public static final String ID = "org.railbench.ui.projects";

    private TreeViewer tree;

    @Override
    public void createPartControl(Composite parent) {
        tree = new TreeViewer(parent, SWT.SINGLE);
        tree.setContentProvider(new WorkbenchContentProvider());
        tree.setLabelProvider(WorkbenchLabelProvider.getDecoratingWorkbenchLabelProvider());
        tree.setComparator(new ResourceComparator(ResourceComparator.NAME));
        tree.addFilter(new ViewerFilter() {
            @Override
            public boolean select(Viewer viewer, Object parentElement, Object element) {
                return !((IResource) element).getName().startsWith(".");
            }
        });
        tree.setInput(Projects.holder());
        tree.addOpenListener(event -> open(tree.getStructuredSelection().getFirstElement()));
        getSite().setSelectionProvider(tree);
        new ProjectActions(getViewSite(), tree).install();
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }

    @Override
    public void selectReveal(ISelection selection) {
        tree.setSelection(selection, true);
    }

    private void open(Object element) {
        if (element instanceof IFile file && "jar".equals(file.getFileExtension())) {
            new VerifyWizard(getSite().getPage(), Optional.of(file)).open();
        } else if (element instanceof IFile file && "xlsx".equalsIgnoreCase(file.getFileExtension())) {
            new TableWizard(getSite().getPage(), Optional.of(file)).open();
        } else if (element instanceof IFile file) {
            Editors.open(getSite().getPage(), file);
        } else if (element != null) {
            tree.setExpandedState(element, !tree.getExpandedState(element));
        }
    }
}
