package org.railbench.dsl.syntax;

/** A mistake in the text, by character offset. */
public record SyntaxProblem(int offset, int length, String message) {}
