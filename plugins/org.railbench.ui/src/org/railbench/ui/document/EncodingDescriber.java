package org.railbench.ui.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.railbench.dsl.text.Encoding;
import org.railbench.dsl.text.TextFile;

/** Has the platform read a file in the encoding that the command line detects, and write it back in the same. */
public final class EncodingDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            Encoding encoding = Encoding.detect(contents.readNBytes(TextFile.MOST_BYTES));
            if (encoding.hasMark() && encoding.charset().equals(StandardCharsets.UTF_8)) {
                set(description, IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
            }
            set(description, IContentDescription.CHARSET, charsetOf(encoding));
        }
        return VALID;
    }

    /** The platform asks this just before it saves, without saying of which file. */
    @Override
    public int describe(Reader contents, IContentDescription description) {
        if (description != null) {
            SaveWatcher.encodingBeingSaved()
                    .ifPresent(charset -> set(description, IContentDescription.CHARSET, charset));
        }
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    /** These character sets drop the byte-order mark as they read, and put it back as they write. */
    private static String charsetOf(Encoding encoding) {
        String name = encoding.charset().name();
        return !encoding.hasMark()
                ? name
                : switch (name) {
                    case "UTF-16BE" -> "UTF-16";
                    case "UTF-16LE", "UTF-32LE", "UTF-32BE" -> "x-" + name + "-BOM";
                    default -> name;
                };
    }

    private static void set(IContentDescription description, QualifiedName key, Object value) {
        if (description.isRequested(key)) {
            description.setProperty(key, value);
        }
    }
}
