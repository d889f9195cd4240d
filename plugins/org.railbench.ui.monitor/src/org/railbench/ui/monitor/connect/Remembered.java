package org.railbench.ui.monitor.connect;

import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.IDialogSettingsProvider;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** What the user chose last time, kept in the workspace. */
final class Remembered {

    private Remembered() {}

    static IDialogSettings settings() {
        return provider().getDialogSettings();
    }

    /** The workbench would save them only at a clean exit, and a crew needs them most after a crash. */
    static void save() {
        provider().saveDialogSettings();
    }

    private static IDialogSettingsProvider provider() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Remembered.class));
    }
}
