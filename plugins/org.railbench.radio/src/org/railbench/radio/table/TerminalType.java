package org.railbench.radio.table;

/** A kind of mobile radio, which gives its code in every call. */
public record TerminalType(String name, TypeCode code) {}
