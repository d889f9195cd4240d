package org.railbench.commissioning.traffic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.Optional;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.FrameReader;

/**
 * A frame, or characters that are none.
 *
 * @param nanos on the wire's clock
 * @param sent whether this end sent it
 * @param characters one for each byte
 */
public record Burst(long nanos, boolean sent, String characters) {
    /** Without the line's end, and with all that is not printable ASCII as \xNN. */
    public String printable() {
        StringBuilder text = new StringBuilder();
        int length = characters.length() - (characters.endsWith("\r\n") ? 2 : 0);
        for (int position = 0; position < length; position++) {
            char character = characters.charAt(position);
            if (character < ' ' || character > '~' || character == '\\') {
                text.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits((byte) character));
            } else {
                text.append(character);
            }
        }
        return text.toString();
    }

    /** Empty for noise and for a corrupt frame. */
    Optional<Frame> frame() {
        return new FrameReader()
                .accept(characters.getBytes(ISO_8859_1)).stream().findFirst();
    }
}
