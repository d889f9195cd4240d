package org.railbench.interlocking.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.railbench.interlocking.Step;

/** Appends a run to a traffic log. Each step goes to the system in one write, before its outputs go to the field. */
public final class LogWriter implements Closeable {
    private final FileChannel file;

    private LogWriter(FileChannel file) {
        this.file = file;
    }

    public static LogWriter open(Path path, LogStart start) throws IOException {
        FileChannel file =
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        LogWriter writer = new LogWriter(file);
        try {
            writer.begin(path, start);
        } catch (IOException failure) {
            file.close();
            throw failure;
        }
        return writer;
    }

    private void begin(Path path, LogStart start) throws IOException {
        // A range past any content keeps out other writers, and on Windows still lets readers in.
        if (file.tryLock(Long.MAX_VALUE - 1, 1, false) == null) {
            throw new FileSystemException(path.toString(), null, "another run is writing this log");
        }
        ByteBuffer head = ByteBuffer.allocate(LogLine.START.length());
        file.read(head, 0);
        if (!LogLine.START.startsWith(new String(head.array(), 0, head.position(), UTF_8))) {
            throw new FileSystemException(path.toString(), null, "it is not a traffic log, and is left as it is");
        }
        file.position(file.size());
        // The empty line also ends a record that the run before was killed in.
        write((file.size() > 0 ? "\n" : "")
                + LogLine.write(List.of(
                        LogLine.START,
                        String.valueOf(LogLine.FORMAT),
                        start.time().toString(),
                        start.station(),
                        start.library())));
    }

    public void append(Step step) throws IOException {
        String time = String.valueOf(step.time().toMillis());
        StringBuilder text = new StringBuilder();
        add(text, time, "reading", step.readings());
        add(text, time, "command", step.commands());
        add(text, time, "output", step.outputs());
        add(text, time, "event", step.events());
        write(text.append(LogLine.write(List.of(time, "step"))).toString());
    }

    /** Records something that the interlocking did not see, such as a line that was not understood. */
    public void note(Duration time, String text) throws IOException {
        aside(time, List.of("note", text));
    }

    /** Records something beside the steps: a type that no step has, and then its values. */
    public void aside(Duration time, List<String> fields) throws IOException {
        write(LogLine.write(Stream.concat(Stream.of(String.valueOf(time.toMillis())), fields.stream())
                .toList()));
    }

    private static void add(StringBuilder text, String time, String type, List<?> records) {
        for (Object record : records) {
            text.append(LogLine.write(Stream.concat(Stream.of(time, type), RecordText.write(record).stream())
                    .toList()));
        }
    }

    private void write(String text) throws IOException {
        ByteBuffer bytes = UTF_8.encode(text);
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            file.force(false);
        }
    }
}
