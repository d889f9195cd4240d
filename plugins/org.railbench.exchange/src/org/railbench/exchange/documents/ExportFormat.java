package org.railbench.exchange.documents;

/** What a station can be exported as. */
public enum ExportFormat {
    HTML,
    SVG,
    CSV,
    RAILML
}
