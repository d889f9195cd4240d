package org.railbench.signing;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Finds which digest a PKCS #7 signature uses. The JDK verifies the block but has no public way to tell this. */
final class SignatureBlock {
    private static final int LONG_LENGTH_FLAG = 0x80;
    private static final int MAX_LENGTH_BYTES = 3;

    private SignatureBlock() {}

    /** The digest's object identifier as hex of its DER content, or nothing unless the block has just one signer. */
    static Optional<String> digestIdentifier(byte[] block) {
        try {
            ByteBuffer contentInfo = children(ByteBuffer.wrap(block)).get(0);
            ByteBuffer signedData = children(children(contentInfo).get(1)).get(0);
            List<ByteBuffer> fields = children(signedData);
            List<ByteBuffer> signerInfos = children(fields.get(fields.size() - 1));
            if (signerInfos.size() != 1) {
                return Optional.empty();
            }
            ByteBuffer digestAlgorithm = children(signerInfos.get(0)).get(2);
            ByteBuffer identifier = children(digestAlgorithm).get(0);
            byte[] content = new byte[identifier.remaining()];
            identifier.get(content);
            return Optional.of(HexFormat.of().formatHex(content));
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Splits a run of DER values into the content of each. */
    private static List<ByteBuffer> children(ByteBuffer der) {
        List<ByteBuffer> children = new ArrayList<>();
        while (der.hasRemaining()) {
            der.get(); // The tag: position alone identifies the fields needed here.
            int length = readLength(der);
            children.add(der.slice(der.position(), length));
            der.position(der.position() + length);
        }
        return children;
    }

    private static int readLength(ByteBuffer der) {
        int first = Byte.toUnsignedInt(der.get());
        if (first < LONG_LENGTH_FLAG) {
            return first;
        }
        int count = first - LONG_LENGTH_FLAG;
        if (count == 0 || count > MAX_LENGTH_BYTES) {
            throw new IllegalArgumentException("Not a definite DER length");
        }
        int length = 0;
        for (int i = 0; i < count; i++) {
            length = length << Byte.SIZE | Byte.toUnsignedInt(der.get());
        }
        return length;
    }
}
