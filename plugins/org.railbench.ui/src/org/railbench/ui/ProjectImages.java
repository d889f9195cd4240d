package org.railbench.ui;

import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.ide.IDE;

/** The project explorer's icons for projects, which the platform leaves to the application to declare. */
final class ProjectImages {
    private ProjectImages() {}

    static void declareIn(IWorkbenchConfigurer configurer) {
        declare(configurer, IDE.SharedImages.IMG_OBJ_PROJECT, "prj_obj.svg");
        declare(configurer, IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "cprj_obj.svg");
    }

    private static void declare(IWorkbenchConfigurer configurer, String key, String file) {
        ResourceLocator.imageDescriptorFromBundle("org.eclipse.ui.ide", "icons/full/obj16/" + file)
                .ifPresent(image -> configurer.declareImage(key, image, true));
    }
}
