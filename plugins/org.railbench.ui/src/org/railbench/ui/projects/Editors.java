package org.railbench.ui.projects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.railbench.dsl.text.RailFiles;

/** Opens files: a station with its text on the left and its diagram on the right. */
public final class Editors {
    public static final String TEXT = "org.railbench.ui.textEditor";
    public static final String DIAGRAM = "org.railbench.ui.diagram.editor";

    private static final Pattern STATION = Pattern.compile("(?m)^[^/\"\\n]{0,40}?\\bstation\\s");
    /** A station begins near the top of its file, and a glance must not take long. */
    private static final int GLANCE_BYTES = 1 << 16;

    private static final float DIAGRAM_SHARE = 0.56f;

    private Editors() {}

    public static Optional<IFile> activeFile(IWorkbenchPage page) {
        return Optional.ofNullable(page.getActiveEditor()).map(editor -> ResourceUtil.getFile(editor.getEditorInput()));
    }

    public static boolean isRailFile(IFile file) {
        return RailFiles.hasEnding(file.getName());
    }

    /** A guess that only decides which editors open, and so need not wait for the parser. */
    static boolean holdsStation(IFile file) {
        if (!isRailFile(file)) {
            return false;
        }
        try (InputStream content = file.getContents(true)) {
            String start = new String(content.readNBytes(GLANCE_BYTES), UTF_8);
            // A station can be drawn into an empty file.
            return start.isBlank() || STATION.matcher(start).find();
        } catch (IOException | CoreException unreadable) {
            return false;
        }
    }

    public static void open(IWorkbenchPage page, IFile file) {
        try {
            boolean hasDiagram = PlatformUI.getWorkbench().getEditorRegistry().findEditor(DIAGRAM) != null;
            IEditorPart text = open(page, file, isRailFile(file) ? TEXT : EditorsUI.DEFAULT_TEXT_EDITOR_ID);
            if (hasDiagram && holdsStation(file)) {
                arrange(page, text, open(page, file, DIAGRAM));
            }
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    /** Uncovers the other editor of the same file, so that one station's text never stands beside another's diagram. */
    public static void showPartner(IEditorPart editor) {
        IWorkbenchPage page = editor.getSite().getPage();
        MPart part = editor.getSite().getService(MPart.class);
        for (IEditorReference other : page.findEditors(editor.getEditorInput(), null, IWorkbenchPage.MATCH_INPUT)) {
            IEditorPart partner = other.getEditor(true);
            MPart partnerPart = partner == null ? part : partner.getSite().getService(MPart.class);
            if (partnerPart.getParent() != part.getParent()) {
                partnerPart.getParent().setSelectedElement(partnerPart);
            }
        }
    }

    private static IEditorPart open(IWorkbenchPage page, IFile file, String editor) throws PartInitException {
        return page.openEditor(
                new FileEditorInput(file), editor, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
    }

    /** A new editor opens on top of the active one. If that hides one of the two, the editor area is split. */
    private static void arrange(IWorkbenchPage page, IEditorPart text, IEditorPart diagram) {
        MPart textPart = text.getSite().getService(MPart.class);
        MPart diagramPart = diagram.getSite().getService(MPart.class);
        MElementContainer<MUIElement> stack = textPart.getParent();
        if (stack == diagramPart.getParent()) {
            EModelService model = text.getSite().getService(EModelService.class);
            List<MPartStack> stacks = model.findElements(model.getContainer(stack), null, MPartStack.class).stream()
                    .filter(MPartStack::isToBeRendered)
                    .toList();
            if (stacks.size() > 1) {
                move(textPart, stacks.get(0));
                move(diagramPart, stacks.get(stacks.size() - 1));
            } else {
                // Under its own id the platform hands the stack's role on as it empties, and fails at Close All.
                stack.setElementId("org.railbench.ui.texts");
                MPartStack right = model.createModelElement(MPartStack.class);
                right.getTags().add("EditorStack");
                move(diagramPart, right);
                model.insert(right, (MPartSashContainerElement) stack, EModelService.RIGHT_OF, DIAGRAM_SHARE);
            }
        }
        page.activate(diagram);
        page.activate(text);
    }

    private static void move(MPart part, MPartStack stack) {
        if (!stack.getChildren().contains(part)) {
            part.getParent().getChildren().remove(part);
            stack.getChildren().add(part);
        }
        stack.setSelectedElement(part);
    }
}
