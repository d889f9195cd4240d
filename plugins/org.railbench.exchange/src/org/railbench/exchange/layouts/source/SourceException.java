package org.railbench.exchange.layouts.source;

/** Ends an import at a place in the source. */
public final class SourceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    public SourceException(int line, String message) {
        this(line, 1, message);
    }

    public SourceException(int line, int column, String message) {
        super(Label.printable(message));
        this.line = Math.max(1, line);
        this.column = Math.max(1, column);
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
