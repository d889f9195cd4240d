package org.railbench.cli.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railbench.cli.Run;

/** Holds the commands and options that the manual names against those that --help lists. */
class CommandNamesTest {
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])(--?[a-zA-Z][\\w-]*)");
    private static final Pattern OPTION_IN_HELP = Pattern.compile("(?m)^ {2,6}(-\\w(?:, --[\\w-]+)?|--[\\w-]+)");
    private static final Pattern COMMAND_IN_HELP = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern CALL =
            Pattern.compile("(?:^|[\\s/\\\\])railbench(?:\\.cmd)? +([^\\n]*?)(?= [|#&>]|$)");

    /** Each command, such as "radio send", with its options. That of railbench itself is "". */
    private static final Map<String, Set<String>> COMMANDS = commandsFrom("");

    @Test
    void everyCommandAndOptionThatIsNamedExists() {
        List<String> wrong = new ArrayList<>();
        Set<String> anyOption = COMMANDS.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        for (Page page : Page.all()) {
            callsIn(page).filter(call -> !exists(call)).forEach(call -> wrong.add(page + ": " + call));
            page.codeSpans()
                    .filter(span -> span.startsWith("--"))
                    .flatMap(span -> found(OPTION, span))
                    .filter(option -> !anyOption.contains(option))
                    .forEach(option -> wrong.add(page + ": " + option));
        }
        assertEquals(List.of(), wrong);
    }

    @Test
    void everyCommandIsOnThePageOfCommands() {
        Set<String> listed = Page.named("commands.md")
                .codeSpans()
                .flatMap(CommandNamesTest::alternativesOf)
                .map(CommandNamesTest::commandOf)
                .collect(Collectors.toSet());
        assertFalse(COMMANDS.get("radio send").isEmpty());
        assertEquals(
                List.of(),
                COMMANDS.keySet().stream()
                        .filter(command -> !listed.contains(command) && !isGroup(command))
                        .toList());
    }

    /** What follows the word railbench, and what the prose sets as code and begins with a command. */
    private static Stream<String> callsIn(Page page) {
        Stream<String> typed = page.blocks().stream()
                .filter(block -> Set.of("sh", "bat", "powershell", "console").contains(block.language()))
                .flatMap(block -> block.text()
                        .lines()
                        .filter(line -> !block.language().equals("console") || line.startsWith("$ ")));
        return Stream.concat(
                Stream.concat(typed, page.codeSpans()).flatMap(line -> found(CALL, line)),
                page.codeSpans()
                        .map(span -> inFull(span, page))
                        .filter(span -> !commandOf(span).isEmpty()));
    }

    /** On the page about the radio, "monitor" is short for "radio monitor". */
    private static String inFull(String span, Page page) {
        String full = page.toString().replace(".md", " ") + span;
        return commandOf(full).contains(" ") ? full : span;
    }

    private static boolean exists(String call) {
        String command = commandOf(call);
        String rest = call.substring(command.length()).strip();
        // "radio bus" and "radio network" are statements of the language.
        boolean misspelt = isGroup(command) && rest.matches("(?!bus\\b|network\\b)[a-z]+( .*)?");
        return !misspelt && found(OPTION, rest).allMatch(COMMANDS.get(command)::contains);
    }

    private static String commandOf(String call) {
        return COMMANDS.keySet().stream()
                .filter(command -> (call + " ").startsWith(command + " "))
                .reduce("", (shorter, longer) -> longer);
    }

    private static boolean isGroup(String command) {
        return command.isEmpty() || COMMANDS.keySet().stream().anyMatch(other -> other.startsWith(command + " "));
    }

    /** "radio send|call" stands for two commands. */
    private static Stream<String> alternativesOf(String span) {
        String[] words = span.split(" ");
        return words.length == 2
                ? Stream.of(words[1].split("\\\\\\|")).map(second -> words[0] + " " + second)
                : Stream.of(span);
    }

    private static Map<String, Set<String>> commandsFrom(String command) {
        String help = Run.of((Object[]) (command + " --help").strip().split(" "))
                .expect(0)
                .out();
        Map<String, Set<String>> commands = new TreeMap<>();
        commands.put(
                command,
                found(OPTION_IN_HELP, help)
                        .flatMap(names -> found(OPTION, names))
                        .collect(Collectors.toSet()));
        if (help.contains("Commands:")) {
            found(COMMAND_IN_HELP, help.substring(help.indexOf("Commands:")))
                    .forEach(name -> commands.putAll(commandsFrom((command + " " + name).strip())));
        }
        return commands;
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }
}
