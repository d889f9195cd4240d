package org.railbench.exchange.tables;

import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Looks at the columns and shared texts that a workbook's cells refer to. The reading library pads its lists up to any
 * that is named, so a wrong one would read as an empty cell, or use up the memory.
 */
final class CellReferences {
    private long sharedTexts;
    private long highestSharedText = -1;
    private boolean cellsReadable = true;

    /** Takes any part of the workbook, in any order. */
    void scan(Reader part) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        boolean hasCells = false;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            boolean shared = false;
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("si")) {
                    sharedTexts++;
                } else if (element.equals("c")) {
                    hasCells = true;
                    shared = "s".equals(xml.getAttributeValue(null, "t"));
                    String address = xml.getAttributeValue(null, "r");
                    cellsReadable &= address == null || address.matches("\\$?[A-Za-z]{1,3}\\$?\\d+");
                } else if (element.equals("v") && shared) {
                    String number = xml.getElementText().strip();
                    highestSharedText = Math.max(highestSharedText, number.isEmpty() ? -1 : Long.parseLong(number));
                }
            }
        } catch (XMLStreamException malformed) {
            // A part without cells may be one that is never read.
            cellsReadable &= !hasCells;
        }
    }

    boolean areSound() {
        return cellsReadable && highestSharedText < sharedTexts;
    }
}
