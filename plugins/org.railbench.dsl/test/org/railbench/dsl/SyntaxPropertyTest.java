package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.dsl.syntax.SyntaxExplainer;
import org.railbench.station.routes.TooManyRoutesException;

class SyntaxPropertyTest {
    private static final Injector LANGUAGE = new RailStandaloneSetup().createInjectorAndDoEMFRegistration();

    @Test
    void theReservedWordsOfLanguageOneNeverGrow() {
        assertEquals(
                Set.of(
                        "station",
                        "speed",
                        "track",
                        "line",
                        "buffer",
                        "section",
                        "point",
                        "slip",
                        "crossing",
                        "derailer",
                        "connect",
                        "signal",
                        "from",
                        "to",
                        "route",
                        "via",
                        "points",
                        "module",
                        "write",
                        "read"),
                LANGUAGE.getInstance(NameSyntax.class).reserved());
    }

    @Test
    void everyKeywordCanNameASignalAndATrack() throws TooManyRoutesException {
        NameSyntax names = LANGUAGE.getInstance(NameSyntax.class);
        for (String word : GrammarUtil.getAllKeywords(
                LANGUAGE.getInstance(IGrammarAccess.class).getGrammar())) {
            String text = "station S { line L track # buffer Z connect L -- # -- Z signal # entry from L to # }"
                    .replace("#", names.write(word));
            RailDocument document = Stations.check(Stations.completed(text));
            assertEquals(List.of(), Stations.errors(document), word);
            assertEquals(
                    List.of(word),
                    document.stations().get(0).writtenRoutes().get(0).sections());
        }
    }

    @Test
    void everyKeywordCanNameAnythingInATrainAndEndAValue() {
        NameSyntax names = LANGUAGE.getInstance(NameSyntax.class);
        for (String word : GrammarUtil.getAllKeywords(
                LANGUAGE.getInstance(IGrammarAccess.class).getGrammar())) {
            String text = """
                    radio bus B { port @ device # backoff 0 device Z backoff 1
                        message # address 0x01 data 0x01 from Z to # means # }
                    radio network N { channel # frequency 151 base # address AAA on # terminal # type 44 }
                    cegnet C {
                        map # { message # words 1 period 1 s priority low {
                            master port 0xD000 { field # word 0 unit # } slave port 0xD001 {} } }
                        vehicle # category 5 length 9 uses # consist # { car # type # } }
                    """.replace("@", names.write(word).equals(word) ? "tty." + word : "tty")
                    .replace("#", names.write(word));
            assertEquals(List.of(), Stations.check(text).diagnostics(), word);
        }
    }

    @Test
    void damagedTextGivesAResultOrPlainErrorsAndBothReadersOfTheGrammarAgree() {
        SyntaxExplainer explainer = LANGUAGE.getInstance(SyntaxExplainer.class);
        Random random = new Random(1);
        List<String> examples =
                List.of("junction", "lhota", "lhota", "lhota", "radio", "radio", "lf2-brno", "gt6-berlin");
        for (int round = 0; round < 1_200; round++) {
            String text = damage(Stations.text(examples.get(round % examples.size())), random);
            RailDocument document = Stations.check(text);
            if (document.model().isPresent()) {
                assertEquals(List.of(), explainer.explain(text), text);
            }
            for (String error : Stations.errors(document)) {
                assertFalse(
                        error.matches("(?s).*(RULE_|EOF|mismatched|viable|missing '|extraneous|null|Exception).*"),
                        error);
            }
            assertTrue(
                    Stations.errors(document).stream()
                                    .filter(error -> error.endsWith("[syntax]"))
                                    .count()
                            <= 2,
                    text);
        }
    }

    @Test
    void everyTruncationIsAnError() {
        String text = Stations.text("lhota").strip();
        for (int length = 0; length < text.length(); length += 3) {
            assertEquals(
                    1,
                    Stations.errors(Stations.check(text.substring(0, length))).size(),
                    text.substring(0, length));
        }
    }

    private static String damage(String text, Random random) {
        List<String> words =
                new ArrayList<>(List.of(text.replaceAll("//.*", "").strip().split("(?<=\\s)(?=\\S)")));
        int place = random.nextInt(words.size());
        String other = words.get(random.nextInt(words.size())).strip() + " ";
        String sign = String.valueOf("\"{}.,-/*\\;é".charAt(random.nextInt(11)));
        switch (random.nextInt(4)) {
            case 0 -> words.set(place, words.get(place).replaceAll("\\S", ""));
            case 1 -> words.add(place, other);
            case 2 -> words.set(place, words.get(place).replaceAll("\\S+", Matcher.quoteReplacement(other)));
            default -> words.add(place, sign);
        }
        return String.join("", words);
    }
}
