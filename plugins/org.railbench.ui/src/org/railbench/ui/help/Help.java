package org.railbench.ui.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;

/** The commands of the Help menu. */
public final class Help {
    private Help() {}

    /** The root of the archive or checkout, as the launchers give it. */
    public static Path home() {
        return Path.of(System.getProperty("railbench.home", ""))
                .toAbsolutePath()
                .normalize();
    }

    /** @param opener hands a file to the desktop, and tells whether a program took it */
    public static void manual(Shell shell, Path home, Predicate<String> opener) {
        Path start = home.resolve("README.md");
        if (!Files.isRegularFile(start)) {
            tell(shell, "Manual", "The manual is missing. It should start at\n\n" + start);
        } else if (!opener.test(start.toString())) {
            tell(shell, "Manual", """
                    No program is set to open Markdown files. Any text editor can show the manual, which starts at

                    %s

                    Its other pages are in the folder docs beside that file.""".formatted(start));
        }
    }

    public static void about(Shell shell, Path home) {
        String notices = Files.exists(home.resolve("NOTICES.txt"))
                ? "NOTICES.txt beside it"
                : "NOTICES.txt, which build-packages puts in each archive,";
        String version = FrameworkUtil.getBundle(Help.class).getVersion().toString();
        tell(shell, "About Railbench", """
                Railbench %s

                Checks railway stations and compiles them into signed libraries. It is not certified for safety use.

                Licensed under the Eclipse Public License 2.0, whose text is in
                %s

                %s lists the libraries and their licences.""".formatted(version, home.resolve("LICENSE"), notices));
    }

    private static void tell(Shell shell, String title, String text) {
        // A label takes a lone ampersand in a path for a mnemonic.
        MessageDialog dialog = new MessageDialog(
                shell, title, null, text.replace("&", "&&"), MessageDialog.INFORMATION, 0, IDialogConstants.OK_LABEL);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }
}
