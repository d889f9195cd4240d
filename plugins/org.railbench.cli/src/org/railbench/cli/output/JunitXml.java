package org.railbench.cli.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.railbench.model.diagnostics.Diagnostic;

/** Test results in the form that build servers read. */
public final class JunitXml {
    /** A scenario, or the check of a file. */
    public record Case(String file, String name, List<Diagnostic> failures) {
        public boolean failed() {
            return !failures.isEmpty();
        }
    }

    private JunitXml() {}

    public static byte[] of(List<Case> cases) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "railbench");
            xml.writeAttribute("tests", String.valueOf(cases.size()));
            xml.writeAttribute(
                    "failures",
                    String.valueOf(cases.stream().filter(Case::failed).count()));
            xml.writeAttribute("errors", "0");
            for (Case result : cases) {
                write(result, xml);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException failure) {
            throw new IOException("The results cannot be written as XML: " + failure.getMessage(), failure);
        }
        return bytes.toByteArray();
    }

    private static void write(Case result, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal(result.file()));
        xml.writeAttribute("name", legal(result.name()));
        if (result.failed()) {
            StringWriter details = new StringWriter();
            DiagnosticsText.write(result.failures(), new PrintWriter(details));
            xml.writeStartElement("failure");
            xml.writeAttribute("message", legal(result.failures().get(0).message()));
            xml.writeCharacters(legal(details.toString()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** XML has no way at all to write these characters. */
    private static String legal(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "?");
    }
}
