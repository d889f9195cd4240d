package org.railbench.cli.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.railbench.cli.Run;

class LinksTest {
    private static final Pattern TARGET = Pattern.compile("]\\((?!https?:)([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    private record Link(Page page, String target) {
        boolean resolves() {
            String[] parts = target.split("#", 2);
            Path file = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
            return Files.exists(file)
                    && file.normalize().startsWith(Run.ROOT.normalize())
                    && (parts.length == 1 || anchorsOf(Page.read(file)).contains(parts[1]));
        }
    }

    @Test
    void everyRelativeLinkAndAnchorResolves() {
        List<Link> links = Page.all().stream()
                .flatMap(page ->
                        TARGET.matcher(page.proseWithoutCode()).results().map(found -> new Link(page, found.group(1))))
                .toList();
        assertFalse(links.isEmpty());
        assertEquals(List.of(), links.stream().filter(link -> !link.resolves()).toList());
    }

    /** As GitHub makes them of headings: a repeated one is numbered. */
    private static Set<String> anchorsOf(Page page) {
        Set<String> anchors = new HashSet<>();
        HEADING.matcher(page.prose()).results().forEach(heading -> {
            String anchor = heading.group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("(?U)[^\\w -]", "")
                    .replace(' ', '-');
            int repeats = 0;
            while (!anchors.add(repeats == 0 ? anchor : anchor + "-" + repeats)) {
                repeats++;
            }
        });
        return anchors;
    }
}
