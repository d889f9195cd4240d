package org.railbench.dsl.ide;

import java.util.List;

/** A change that answers a diagnostic. The edits apply to the text that the diagnostic was found in. */
public record Fix(String title, List<Edit> edits) {}
