package org.railbench.station.layout;

import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Crossing;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.SectionBlock;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Checks what each declaration says by itself. */
final class ElementCheck {
    private ElementCheck() {}

    static void run(StationIndex index, Reporter reporter) {
        for (Element element : index.all(Element.class)) {
            boolean needsSection = element instanceof Movable || element instanceof Crossing;
            if (needsSection && !(element.eContainer() instanceof SectionBlock)) {
                reporter.report(
                        StationCheck.OUTSIDE_SECTION,
                        element,
                        "%s is in no section, so nothing would detect a train on it. Write: section NAME { %s }"
                                .formatted(Names.subject(element), Names.describe(element)));
            }
        }
        for (SectionBlock section : index.all(SectionBlock.class)) {
            if (section.getElements().isEmpty()) {
                reporter.report(
                        StationCheck.EMPTY_SECTION,
                        section,
                        "%s holds nothing. For plain track, write: track %s"
                                .formatted(Names.subject(section), section.getName()));
            }
        }
    }
}
