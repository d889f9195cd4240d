package org.railbench.exchange.layouts.tree;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.railbench.exchange.layouts.source.SourceException;

/** Reads XML, and never another file or an entity. Elements of extensions keep their prefix, and railML's lose it. */
public final class XmlTree {
    private static final String TEXT = "#text";
    private static final Pattern ENTITY = Pattern.compile("<!ENTITY|&(?!#|(?:amp|lt|gt|quot|apos);)");

    private XmlTree() {}

    public static Tag parse(String text) {
        // XML allows nothing before the declaration, but tools put white space there.
        String body = text.stripLeading();
        int linesBefore = SourceFile.lineAt(text, text.length() - body.length()) - 1;
        // With a document type, the parser would pass over an entity that it does not know.
        Matcher entity = ENTITY.matcher(text);
        if (text.contains("<!DOCTYPE") && entity.find()) {
            throw new SourceException(
                    SourceFile.lineAt(text, entity.start()),
                    "The file uses XML entities, which are never read. Save it without them and its <!DOCTYPE>.");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            return read(factory.createXMLStreamReader(new StringReader(body)), linesBefore);
        } catch (XMLStreamException bad) {
            var place = bad.getLocation();
            throw new SourceException(
                    linesBefore + (place == null ? 1 : place.getLineNumber()),
                    place == null ? 1 : place.getColumnNumber(),
                    "This is not well-formed XML: " + bad.getMessage().replaceFirst("(?s)^.*?Message: ", ""));
        }
    }

    private static Tag read(XMLStreamReader xml, int linesBefore) throws XMLStreamException {
        Deque<Tag> open = new ArrayDeque<>();
        Tag closed = null;
        int count = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                int line = linesBefore + xml.getLocation().getLineNumber();
                Tag tag = new Tag(open.peek(), nameOf(xml, open.isEmpty()), line, ++count);
                for (int index = 0; index < xml.getAttributeCount(); index++) {
                    if (xml.getAttributeName(index).getPrefix().isEmpty()) {
                        tag.put(xml.getAttributeLocalName(index), xml.getAttributeValue(index));
                    }
                }
                open.push(tag);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                closed = open.pop();
            } else if (xml.isCharacters()
                    && !xml.isWhiteSpace()
                    && open.peek().raw(TEXT).isEmpty()) {
                // No reader needs text, but an element with text is not empty, and must be reported.
                open.peek().put(TEXT, TEXT);
            }
        }
        return closed;
    }

    private static String nameOf(XMLStreamReader xml, boolean isRoot) {
        String prefix = xml.getName().getPrefix();
        boolean own =
                isRoot || prefix.isEmpty() || xml.getName().getNamespaceURI().contains("railml.org/schemas");
        return own ? xml.getLocalName() : prefix + ":" + xml.getLocalName();
    }
}
