package org.railbench.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.railbench.dsl.parser.antlr.internal.InternalRailLexer;

/** A word, number, quoted name or sign of the text; never white space or a comment. */
public record Token(Type type, String text, int offset, boolean startsLine) {
    /** The constants other than KEYWORD and INVALID are named after the grammar's terminal rules. */
    public enum Type {
        KEYWORD,
        WORD,
        DIGITS,
        QUOTED,
        INVALID
    }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String keyword) {
        return type == Type.KEYWORD && text.equals(keyword);
    }

    public boolean isWordLike() {
        return type != Type.INVALID && (type != Type.KEYWORD || Character.isLetter(text.charAt(0)));
    }

    /** Splits a text with the grammar's own lexer. */
    public static List<Token> allOf(String text) {
        List<Token> tokens = new ArrayList<>();
        InternalRailLexer lexer = new InternalRailLexer(new org.antlr.runtime.ANTLRStringStream(text));
        boolean startsLine = true;
        int offset = 0;
        for (org.antlr.runtime.Token next = lexer.nextToken();
                next.getType() != org.antlr.runtime.Token.EOF;
                next = lexer.nextToken()) {
            String content = next.getText();
            Type type = typeOf(next.getType());
            if (type == null) {
                startsLine |= content.indexOf('\n') >= 0;
            } else {
                tokens.add(new Token(type, content, offset, startsLine));
                startsLine = false;
            }
            offset += content.length();
        }
        return tokens;
    }

    private static Type typeOf(int lexerType) {
        return switch (lexerType) {
            case InternalRailLexer.RULE_WS, InternalRailLexer.RULE_LINE_COMMENT, InternalRailLexer.RULE_BLOCK_COMMENT ->
                null;
            case InternalRailLexer.RULE_WORD -> Type.WORD;
            case InternalRailLexer.RULE_DIGITS -> Type.DIGITS;
            case InternalRailLexer.RULE_QUOTED -> Type.QUOTED;
            case InternalRailLexer.RULE_ANY_OTHER, org.antlr.runtime.Token.INVALID_TOKEN_TYPE -> Type.INVALID;
            default -> Type.KEYWORD;
        };
    }
}
