package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Edits of tokens and lines, for any text whose encoding extends ASCII. */
final class TextEdits {
    private static final Pattern TOKEN = Pattern.compile("[\\w\\x80-\\xFF]+|\\S");
    private static final Pattern VALUE = Pattern.compile("\"[^\"\n]*\"|[\\w\\x80-\\xFF]+");
    private static final Pattern NUMBER = Pattern.compile("\\b(0x\\p{XDigit}+|\\d+(\\.\\d+)?)\\b");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
    private static final Pattern NAME = Pattern.compile("\"[^\"\n]*\"|\\b\\d*[A-Z][\\w\\x80-\\xFF]*");
    private static final Pattern LINE = Pattern.compile("[^\n]+\n?");
    private static final Pattern ELEMENT = Pattern.compile("<(\\w+)[^<>]*(/>|>(?s:.{0,2000}?)</\\1>)|\\{[^{}]*}");
    private static final int CONTEXT = 4;

    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "-0",
            "007",
            "0.5",
            "0.0000001",
            "1,5",
            "15",
            "16",
            "17",
            "32",
            "33",
            "247",
            "255",
            "256",
            "65535",
            "65536",
            "1000000",
            "2147483647",
            "2147483648",
            "-2147483648",
            "4294967296",
            "999999999999999",
            "9223372036854775807",
            "-9223372036854775808",
            "9".repeat(400),
            "0." + "0".repeat(400) + "1",
            "1e9",
            "1e308",
            "1e999999999",
            "1e-999999999",
            "0x0",
            "0xFFFF",
            "0xFFFFFFFF",
            "0x" + "F".repeat(17),
            "NaN",
            "Infinity",
            "\u0663");
    private static final List<String> WORDS = List.of(
            "",
            " ",
            "null",
            "true",
            "[]",
            "{}",
            "%s%n%",
            "{0}",
            "$1\\",
            "\\u0000",
            "\\ud800",
            "&#0;",
            "&#10;",
            "&amp;",
            "<b>",
            "*/",
            "/*",
            "//",
            "..",
            "../x",
            "CON",
            "class",
            "=1+1",
            "'",
            "\"",
            "-",
            "?",
            "(",
            "\n",
            "\r",
            "\t",
            "\0",
            "Žďár",
            "İß",
            "e\u0301",
            "\uD83D\uDE82",
            "\u00A0",
            "\u202E",
            "\u2028",
            "\uFEFF",
            "\uFFFF",
            "x".repeat(300));
    private static final List<List<String>> BRACKETS = List.of(
            List.of("{", "}"),
            List.of("[", "]"),
            List.of("(", ")"),
            List.of("<a>", "</a>"),
            List.of("{\"a\":", "}"),
            List.of("section a { ", "}"),
            List.of("/*", "*/"));

    private final String text;
    private final RandomGenerator random;

    private TextEdits(String text, RandomGenerator random) {
        this.text = text;
        this.random = random;
    }

    static byte[] edit(byte[] bytes, RandomGenerator random) {
        return new TextEdits(new String(bytes, ISO_8859_1), random).edit().getBytes(ISO_8859_1);
    }

    private String edit() {
        return switch (random.nextInt(26)) {
            case 0, 1, 2, 3 -> change(NUMBER, number -> odd(NUMBERS));
            case 4, 5, 6 -> change(VALUE, this::alike);
            case 7, 8 -> change(VALUE, value -> quotedAs(value, odd(WORDS)));
            case 9 -> change(TOKEN, token -> random.nextBoolean() ? "" : any(TOKEN) + " " + token.group());
            case 10 -> change(TOKEN, token -> token.group() + odd(WORDS));
            case 11, 12, 13, 14 -> renameEverywhere();
            case 15, 16, 17 -> change(DIGITS, this::nearby);
            case 18, 19 -> change(unit(), unit -> "");
            case 20 -> change(unit(), unit -> unit.group().repeat(2));
            case 21 -> change(LINE, line -> any(LINE) + (random.nextBoolean() ? line.group() : ""));
            case 22 -> change(random.nextBoolean() ? unit() : TOKEN, piece -> repeated(piece.group()));
            case 23 -> change(unit(), this::numberedCopies);
            case 24 -> change(TOKEN, this::repeatedPhrase);
            default -> change(VALUE, this::nested);
        };
    }

    private Pattern unit() {
        return random.nextInt(3) == 0 ? ELEMENT : LINE;
    }

    private String change(Pattern kind, Function<MatchResult, String> change) {
        return find(kind)
                .or(() -> find(TOKEN))
                .map(found -> text.substring(0, found.start()) + change.apply(found) + text.substring(found.end()))
                .orElseGet(() -> odd(WORDS));
    }

    private Optional<MatchResult> find(Pattern kind) {
        List<MatchResult> all = kind.matcher(text).results().toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(Mutation.pick(all, random));
    }

    private String any(Pattern kind) {
        return find(kind).map(MatchResult::group).orElse("");
    }

    private String odd(List<String> choices) {
        return new String(Mutation.pick(choices, random).getBytes(UTF_8), ISO_8859_1);
    }

    /** What follows the same key somewhere else, and so is likely to get past the syntax. */
    private String alike(MatchResult value) {
        String key = text.substring(Math.max(0, value.start() - CONTEXT), value.start());
        List<String> others = VALUE.matcher(text)
                .results()
                .filter(other -> text.startsWith(key, other.start() - key.length()))
                .map(MatchResult::group)
                .filter(other -> !other.equals(value.group()))
                .toList();
        return others.isEmpty() ? any(VALUE) : Mutation.pick(others, random);
    }

    private String nearby(MatchResult digits) {
        // In a text without digits, any token is handed in.
        long number = DIGITS.matcher(digits.group()).matches() ? Long.parseLong(digits.group()) : 0;
        return String.valueOf(Mutation.pick(
                List.of(number + 1, number - 1, number / 2, 2 * number, 10 * number, 1000 * number), random));
    }

    private String quotedAs(MatchResult value, String word) {
        return value.group().startsWith("\"") == (random.nextInt(4) > 0) ? '"' + word + '"' : word;
    }

    /** References still hold, so that an odd name reaches what is generated. */
    private String renameEverywhere() {
        return find(NAME)
                .filter(name -> name.group().length() < 100)
                .map(name -> {
                    String other = random.nextBoolean() ? alike(name) : '"' + odd(WORDS) + '"';
                    return text.replaceAll(
                            "(?<!\\w)" + Pattern.quote(name.group()) + "(?!\\w)",
                            Matcher.quoteReplacement(other.substring(0, Math.min(other.length(), 400))));
                })
                .orElse(text);
    }

    private String repeated(String piece) {
        return piece.repeat(Mutation.repeats(piece.length(), random));
    }

    /** Makes long lists and chains, such as of ", 1K" or "-- 1K". */
    private String repeatedPhrase(MatchResult first) {
        Matcher next = TOKEN.matcher(text);
        return first.group()
                + (next.find(first.end()) ? repeated(text.substring(first.end(), next.end()) + first.group()) : "");
    }

    /** Copies that differ in one value are not refused as duplicates. */
    private String numberedCopies(MatchResult unit) {
        String piece = unit.group();
        List<MatchResult> tokens = VALUE.matcher(piece).results().toList();
        if (tokens.isEmpty()) {
            return piece;
        }
        MatchResult token = Mutation.pick(tokens, random);
        int end = token.end() - (token.group().endsWith("\"") ? 1 : 0);
        return piece
                + IntStream.range(0, Mutation.repeats(piece.length(), random))
                        .mapToObj(copy -> piece.substring(0, end) + copy + piece.substring(end))
                        .collect(Collectors.joining());
    }

    private String nested(MatchResult value) {
        List<String> pair = Mutation.pick(BRACKETS, random);
        int depth = Mutation.repeats(pair.get(0).length() + pair.get(1).length(), random);
        return pair.get(0).repeat(depth) + value.group() + pair.get(1).repeat(random.nextBoolean() ? depth : 0);
    }
}
