package org.panetherm.dsl.syntax;

/** A mistake in the text. It spoils the definitions that lie between the two last offsets. */
public record SyntaxProblem(
    String code, String message, Lexeme place, int spoilsFrom, int spoilsTo) {}
