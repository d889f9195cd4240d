package org.railbench.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.railbench.dsl.text.Encoding;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.model.diagnostics.Location;
import org.railbench.radio.protocol.HexDump;
import org.railbench.radio.protocol.Symbol;
import org.railbench.radio.sel5.Recording;

/** Reads what radio decode is given. */
final class RadioInput {
    enum Kind {
        HEX,
        RAW,
        WAV
    }

    private static final int MOST_MEBIBYTES = 8;
    private static final int MOST_BYTES = MOST_MEBIBYTES << 20;
    private static final int SAMPLE_BYTES = 4096;
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x1F]");
    private static final Pattern SOUND = Pattern.compile("RIF[FX]|RF64|FORM|\\.snd|fLaC|OggS|ID3|(?s)....ftyp");

    private final String name;
    private final InputStream in;

    RadioInput(String name, InputStream in) {
        this.name = name;
        this.in = new BufferedInputStream(in);
    }

    Kind guessKind() throws IOException {
        in.mark(SAMPLE_BYTES);
        byte[] sample = in.readNBytes(SAMPLE_BYTES);
        in.reset();
        String bytes = new String(sample, StandardCharsets.ISO_8859_1);
        if (SOUND.matcher(bytes).lookingAt() || name.toLowerCase(Locale.ROOT).matches(".*\\.(wav|mp3)")) {
            return Kind.WAV;
        }
        // A capture may well be valid Windows-1250, but no dump holds a preamble and sync as characters.
        boolean binary = bytes.contains("\u00FFZ")
                || bytes.contains("\u00FF\u00FF")
                || isMostlyNotText(text(Arrays.copyOf(sample, sample.length & ~1)));
        return binary ? Kind.RAW : Kind.HEX;
    }

    /** A dump with one odd character is still a dump, whose fault can be pointed at. */
    private static boolean isMostlyNotText(String sample) {
        return CONTROL.matcher(sample).find()
                && 2
                                * sample.chars()
                                        .filter(letter -> letter >= ' ' && letter <= '~')
                                        .count()
                        < sample.length();
    }

    Recording recording() throws IOException, Refusal {
        try {
            return Recording.read(in);
        } catch (UnsupportedAudioFileException unreadable) {
            throw new Refusal(Status.FAILED, name + ": " + unreadable.getMessage() + ".");
        }
    }

    List<Symbol> symbols(Kind kind) throws IOException, Refusal {
        byte[] content = in.readNBytes(MOST_BYTES + 1);
        if (content.length > MOST_BYTES) {
            throw new Refusal(Status.FAILED, name + " is larger than the limit of " + MOST_MEBIBYTES + " MiB.");
        }
        if (kind == Kind.RAW) {
            return IntStream.range(0, content.length)
                    .mapToObj(index -> Symbol.plain(content[index]))
                    .toList();
        }
        SourceText source = new SourceText(name, text(content));
        try {
            return HexDump.parse(source.text());
        } catch (ParseException wrong) {
            Location place = source.locate(wrong.getErrorOffset(), 1);
            throw new Refusal(
                    Status.FAILED, "%s:%d:%d: %s".formatted(name, place.line(), place.column(), wrong.getMessage()));
        }
    }

    private static String text(byte[] content) {
        return TextFile.withLineFeeds(
                        new String(content, Encoding.detect(content).charset()))
                .replace("\uFEFF", "");
    }
}
