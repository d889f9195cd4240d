package org.railbench.exchange.documents;

/** What a station can be exported as. */
public enum ExportFormat {
    HTML("Approval document", "html"),
    SVG("Scheme plan", "svg"),
    CSV("Table", "csv"),
    RAILML("railML 3", "xml");

    private final String title;
    private final String extension;

    ExportFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    /** The usual ending of a file's name, without the dot. */
    public String extension() {
        return extension;
    }
}
