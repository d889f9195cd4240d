package org.railbench.dsl.ide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.railbench.cegnet.check.SettingsReader;
import org.railbench.dsl.Blocks;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.syntax.Forms;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.dsl.syntax.Token;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.rail.Row;
import org.railbench.station.names.Names;
import org.railbench.station.names.References;

/** Proposes the keywords that the grammar allows at the caret, and the names of the kind that is wanted there. */
public final class Completion {
    /** @param kind what a name stands for; unstated for a keyword */
    public record Proposal(Span replaced, String text, String detail, Kind kind) {}

    private static final Pattern WORD_BEGUN =
            Pattern.compile("[\\p{L}\\d_]*+(?:-[\\p{L}\\d_]++)*+(?:(?<=[\\p{L}\\d_])-)?$");

    private final SourceText source;
    private final Span replaced;
    private final Expectations expectations;
    private final Map<String, Proposal> proposals = new LinkedHashMap<>();

    private Completion(SourceText source, Span replaced) {
        this.source = source;
        this.replaced = replaced;
        expectations = new Expectations(Token.allOf(source.text().substring(0, replaced.offset())));
    }

    /** @param earlier the last version of the text that could be parsed, for names when this one cannot */
    public static List<Proposal> at(SourceText source, int caret, Optional<RailDocument> earlier) {
        String text = source.text();
        // The letter shows whether what is typed at the caret would be inside a comment.
        boolean inComment = Highlighting.of(text.substring(0, caret) + "x" + text.substring(caret)).stream()
                .anyMatch(part -> part.style() == Highlighting.Style.COMMENT
                        && part.span().offset() < caret
                        && caret < part.span().end());
        return inComment
                ? List.of()
                : new Completion(source, Span.between(startOfWord(text, caret), caret)).all(earlier);
    }

    /** Whether a proposal begins with what has been typed, quotes and case aside. */
    public static boolean fits(String proposal, String typed) {
        String letters = typed.replace("\"", "");
        return proposal.replace("\"", "").regionMatches(true, 0, letters, 0, letters.length());
    }

    private static int startOfWord(String text, int caret) {
        int lineStart = text.lastIndexOf('\n', caret - 1) + 1;
        String line = text.substring(lineStart, caret);
        if (line.chars().filter(letter -> letter == '"').count() % 2 == 1) {
            return lineStart + line.lastIndexOf('"');
        }
        Matcher word = WORD_BEGUN.matcher(line).region(line.lastIndexOf(' ') + 1, line.length());
        return word.find() ? lineStart + word.start() + (word.group().startsWith("-") ? 1 : 0) : caret;
    }

    private List<Proposal> all(Optional<RailDocument> earlier) {
        Set<AbstractElement> next = expectations.next(
                source.text().substring(lineStart(), replaced.offset()).isBlank());
        addScenarioNames(next);
        List<Kind> kinds = wantedKinds(next);
        if (!kinds.isEmpty()) {
            declarations(withoutStatement())
                    .or(() -> earlier.flatMap(this::declarations))
                    .ifPresent(declared -> addNames(declared, kinds));
        }
        addValues();
        for (AbstractElement element : next) {
            if (element instanceof Keyword keyword && isWorthProposing(keyword.getValue())) {
                add(keyword.getValue(), formOf(keyword), Kind.UNSTATED);
            }
        }
        return List.copyOf(proposals.values());
    }

    /** What follows the keyword in its statement's form, up to the next optional part. */
    private static String formOf(Keyword keyword) {
        String form =
                Forms.of(List.of(GrammarUtil.containingRule(keyword).getName())).orElse("");
        Matcher rest = Pattern.compile("(?<!\\w)" + Pattern.quote(keyword.getValue()) + " ([^\\[\\]|]*)")
                .matcher(form);
        return rest.find() ? rest.group(1).strip() : "";
    }

    private static boolean isWorthProposing(String keyword) {
        return Character.isLetter(keyword.charAt(0)) || keyword.equals("->") || keyword.equals("--");
    }

    /** The words that a setting takes, which are no keywords. */
    private void addValues() {
        List<Token> statement = expectations.statement();
        if (statement.size() == 1 && statement.get(0).type() == Token.Type.KEYWORD) {
            List<String> values =
                    switch (statement.get(0).text()) {
                        case "byte_order" -> SettingsReader.BYTE_ORDERS;
                        case "checksum" -> SettingsReader.CHECKSUMS;
                        case "state" -> SettingsReader.STATES;
                        default -> List.of();
                    };
            values.forEach(value -> add(value, "", Kind.UNSTATED));
        }
    }

    private void addScenarioNames(Set<AbstractElement> next) {
        List<Token> heads = expectations.heads();
        List<Token> step = expectations.statement();
        boolean nameFollows = next.stream()
                .anyMatch(element -> element instanceof RuleCall call
                        && call.getRule().getName().endsWith("Name"));
        if (nameFollows && heads.size() > 2 && heads.get(0).is("scenario") && !step.isEmpty()) {
            String station = heads.get(heads.size() - 2).text();
            RailLanguage language = RailLanguage.standalone();
            Stream.concat(withoutStatement().stations().stream(), language.stationsBeside(source).stream())
                    .filter(found -> language.names().write(found.name()).equals(station))
                    .findFirst()
                    .ifPresent(found -> addNames(
                            found.index().all(Named.class),
                            ScenarioNames.kindsAfter(step.get(step.size() - 1).text())));
        }
    }

    private void addNames(List<Named> declared, List<Kind> kinds) {
        NameSyntax syntax = RailLanguage.standalone().names();
        for (Named named : declared) {
            if (References.isAny(named, kinds)) {
                String name = Names.nameOf(named);
                add(
                        named instanceof Row ? syntax.writeRouteId(name) : syntax.write(name),
                        Explanations.kindOf(named),
                        Names.kindOf(named));
            }
        }
    }

    private void add(String text, String detail, Kind kind) {
        if (fits(text, source.text().substring(replaced.offset(), replaced.end()))) {
            proposals.putIfAbsent(text, new Proposal(replaced, text, detail, kind));
        }
    }

    private List<Kind> wantedKinds(Set<AbstractElement> next) {
        if (next.stream()
                .noneMatch(element ->
                        element instanceof Assignment part && part.getTerminal() instanceof CrossReference)) {
            return List.of();
        }
        List<Kind> kinds = next.stream()
                .filter(Assignment.class::isInstance)
                .flatMap(assignment -> kindsFor((Assignment) assignment).stream())
                .toList();
        return kinds.isEmpty() ? List.of(lastKindWritten()) : kinds;
    }

    /** Asks the linker's own rules, about a reference that stands where this assignment would put it. */
    private List<Kind> kindsFor(Assignment assignment) {
        if (!(GrammarUtil.containingRule(assignment).getType().getClassifier() instanceof EClass type
                && type.getEStructuralFeature(assignment.getFeature()) instanceof EReference feature
                && feature.isContainment()
                && Literals.REFERENCE.isSuperTypeOf(feature.getEReferenceType()))) {
            return List.of();
        }
        EObject holder = EcoreUtil.create(type);
        Reference reference = (Reference) EcoreUtil.create(feature.getEReferenceType());
        holder.eSet(feature, feature.isMany() ? List.of(reference) : reference);
        if (holder instanceof RegisterLine line) {
            line.setKind(lastKindWritten());
        }
        return References.expectedKinds(reference);
    }

    private Kind lastKindWritten() {
        Kind last = Kind.UNSTATED;
        String previous = "";
        for (Token token : expectations.statement()) {
            Kind kind =
                    Optional.ofNullable(Kind.get(previous + " " + token.text())).orElse(Kind.get(token.text()));
            last = kind == null ? last : kind;
            previous = token.text();
        }
        return last;
    }

    /** The statement that is being typed is most likely all that is wrong with the text. */
    private RailDocument withoutStatement() {
        List<Token> statement = expectations.statement();
        int start = statement.isEmpty() ? replaced.offset() : statement.get(0).offset();
        int lineEnd = source.offsetOf(source.lineOf(replaced.end()), Integer.MAX_VALUE);
        String braces = source.text().substring(replaced.end(), lineEnd).replaceAll("[^}]", "");
        String text = Edit.apply(source.text(), List.of(new Edit(Span.between(start, lineEnd), braces)));
        return RailLanguage.standalone().check(new SourceText(source.name(), text));
    }

    /** Those of the block that the caret is in, which is known by its name unless it is the only one. */
    private Optional<List<Named>> declarations(RailDocument document) {
        Optional<String> name = expectations.heads().stream()
                .takeWhile(token -> !token.is("{"))
                .reduce((before, last) -> last)
                .map(Token::text);
        NameSyntax syntax = RailLanguage.standalone().names();
        List<Block> blocks = document.blocks().stream().filter(Blocks::isBuilt).toList();
        return blocks.stream()
                .filter(block -> blocks.size() == 1 || name.equals(Optional.of(syntax.write(block.getName()))))
                .findFirst()
                .map(block -> Declarations.in(document, block));
    }

    private int lineStart() {
        return source.offsetOf(source.lineOf(replaced.offset()), 1);
    }
}
