package org.railbench.ui.projects;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.DeleteResourceAction;
import org.eclipse.ui.actions.RefreshAction;
import org.eclipse.ui.actions.RenameResourceAction;
import org.railbench.ui.Commands;

/** What can be done with the selected project, folder or file. */
final class ProjectActions {
    private final IViewSite site;
    private final TreeViewer tree;
    private final RenameResourceAction rename;
    private final DeleteResourceAction delete;
    private final RefreshAction refresh;

    ProjectActions(IViewSite site, TreeViewer tree) {
        this.site = site;
        this.tree = tree;
        rename = new RenameResourceAction(site, tree.getTree());
        delete = new DeleteResourceAction(site);
        refresh = new RefreshAction(site);
    }

    void install() {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
        site.getActionBars().setGlobalActionHandler(ActionFactory.RENAME.getId(), rename);
        site.getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
        tree.addSelectionChangedListener(event -> enable());
        enable();
    }

    private Optional<IResource> selected() {
        return Optional.ofNullable((IResource) tree.getStructuredSelection().getFirstElement());
    }

    /** Renaming or deleting a project would affect only its link, which nobody would expect. */
    private void enable() {
        IStructuredSelection selection = tree.getStructuredSelection();
        boolean isProject = selected().filter(IResource::isLinked).isPresent();
        rename.selectionChanged(isProject ? StructuredSelection.EMPTY : selection);
        delete.selectionChanged(isProject ? StructuredSelection.EMPTY : selection);
        refresh.selectionChanged(selection);
    }

    private void fill(IMenuManager menu) {
        IWorkbenchWindow window = site.getWorkbenchWindow();
        for (String command : List.of("newProject", "newStation", "newExample", "openFolder")) {
            menu.add(Commands.item(window, command));
        }
        selected().ifPresent(resource -> {
            menu.add(new Separator());
            menu.add(Commands.item(window, "jar".equals(resource.getFileExtension()) ? "verify" : "generate"));
            menu.add(new Separator());
            menu.add(refresh);
            (resource.isLinked() ? List.of(closeAction(resource)) : List.<IAction>of(rename, delete))
                    .forEach(menu::add);
        });
    }

    private IAction closeAction(IResource project) {
        return new Action("Close Project") {
            @Override
            public void run() {
                IEditorReference[] editors = Arrays.stream(site.getPage().getEditorReferences())
                        .filter(editor -> shows(editor, project))
                        .toArray(IEditorReference[]::new);
                if (site.getPage().closeEditors(editors, true)) {
                    // Deleting a link leaves the files.
                    Job.create("Closing " + project.getName(), (ICoreRunnable) monitor -> project.delete(true, monitor))
                            .schedule();
                }
            }
        };
    }

    private static boolean shows(IEditorReference editor, IResource project) {
        try {
            return editor.getEditorInput() instanceof IFileEditorInput input && project.contains(input.getFile());
        } catch (PartInitException neverOpened) {
            return false;
        }
    }
}
