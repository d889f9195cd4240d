package org.railbench.ui;

import java.net.URL;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.internal.ide.model.WorkbenchAdapterFactory;
import org.osgi.framework.FrameworkUtil;

/** What the bundle org.eclipse.ui.ide leaves to the application that uses its views and dialogs. */
final class IdeSupport {
    /** By the names under which that bundle looks them up. It shows a red square for one that is not declared. */
    private static final Map<String, String> IMAGES = Map.ofEntries(
            Map.entry("IMG_OBJS_ERROR_PATH", "obj16/error_tsk"),
            Map.entry("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk"),
            Map.entry("IMG_OBJS_INFO_PATH", "obj16/info_tsk"),
            Map.entry("IMG_OBJS_FIXABLE_ERROR", "obj16/quickfix_error_obj"),
            Map.entry("IMG_OBJS_FIXABLE_WARNING", "obj16/quickfix_warning_obj"),
            Map.entry("IMG_OBJS_FIXABLE_INFO", "obj16/quickfix_info_obj"),
            Map.entry("IMG_ELCL_QUICK_FIX_ENABLED", "elcl16/smartmode_co"),
            Map.entry("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info"),
            Map.entry("IMG_DLGBAN_QUICKFIX_DLG", "wizban/quick_fix"),
            Map.entry("IMG_DLGBAN_SAVEAS_DLG", "wizban/saveas_wiz"),
            Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT, "obj16/prj_obj"),
            Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "obj16/cprj_obj"));

    private IdeSupport() {}

    static void declareImages(IWorkbenchConfigurer configurer) {
        IMAGES.forEach((name, path) -> {
            URL file = FrameworkUtil.getBundle(IDE.class).getEntry("icons/full/" + path + ".svg");
            configurer.declareImage(name, ImageDescriptor.createFromURL(file), true);
        });
    }

    /** IDE.registerAdapters would also fill the Properties view with a file's "derived", "linked" and the like. */
    static void registerAdapters() {
        IAdapterFactory labels = new WorkbenchAdapterFactory();
        for (Class<?> type : List.of(IWorkspace.class, IResource.class, IMarker.class)) {
            Platform.getAdapterManager().registerAdapters(labels, type);
        }
    }
}
