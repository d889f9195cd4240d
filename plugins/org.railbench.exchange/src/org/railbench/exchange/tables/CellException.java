package org.railbench.exchange.tables;

/** A cell that keeps its row from being a route. */
final class CellException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Column column;

    CellException(Column column, String message) {
        super(message);
        this.column = column;
    }

    Column column() {
        return column;
    }
}
