package org.panelwright.authoring;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.dsl.syntax.Keywords;
import org.panelwright.dsl.syntax.Recovery;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.files.Replacement;
import org.panelwright.model.Declaration;
import org.panelwright.model.Named;
import org.panelwright.model.StateName;

/**
 * A design's text and the model parsed from it: what every edit starts from. Model objects passed to an edit must come
 * from this same model, and the edit's offsets refer to this text.
 */
public record Draft(String text, ParsedDesign parsed) {
    public static Draft of(Path file, String text) {
        return new Draft(text, DesignReader.read(file, text));
    }

    public Path file() {
        return Places.file(parsed.design().eResource());
    }

    public Draft apply(List<Replacement> edits) {
        return of(file(), Replacement.apply(text, edits));
    }

    /** Why nothing can be edited, if that is so. Errors of meaning do not stand in the way: an edit may mend them. */
    public Optional<String> obstacle() {
        Recovery recovery = Recovery.of(parsed.design().eResource());
        return recovery.diagnostics().stream()
                .filter(each -> recovery.lostText())
                .findFirst()
                .map(each -> "the text has an error on line " + each.place().line() + "; mend it first");
    }

    /** The declaration of that kind and name, here or in an imported file. */
    public <T extends Declaration & Named> Optional<T> find(Class<T> kind, String name) {
        return parsed.all(kind).stream()
                .filter(each -> name.equals(each.getName()))
                .findFirst();
    }

    /** The state, menu or block of that name. */
    public Optional<StateName> state(String name) {
        return Names.around(parsed.design()).find(NameKind.STATE, name).map(StateName.class::cast);
    }

    /** The innermost object whose text holds the offset, or ends at it. */
    public Optional<EObject> at(int offset) {
        return Stream.of(offset, offset - 1)
                .filter(each -> each >= 0 && each < text.length())
                .map(each -> NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(parsed.design()), each))
                .flatMap(leaf -> around(leaf).stream())
                .findFirst();
    }

    private Optional<EObject> around(ILeafNode leaf) {
        EObject found = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
        // White space and comments hang on the object that follows them.
        while (found != null
                && !Span.of(NodeModelUtils.findActualNodeFor(found)).covers(Span.of(leaf))) {
            found = found.eContainer();
        }
        return Optional.ofNullable(found).filter(each -> each != parsed.design());
    }

    public boolean owns(EObject object) {
        return object.eResource() == parsed.design().eResource();
    }

    /** An object as it is written, on one line and without comments. */
    public static String written(EObject object) {
        return object == null ? "" : NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(object));
    }

    /** A feature's first value as it is written, brackets included; empty text when there is none. */
    public static String written(EObject owner, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(owner, feature).stream()
                .findFirst()
                .map(NodeModelUtils::getTokenText)
                .orElse("");
    }

    /** A name like {@code wish} that is valid and not yet taken: "tea time" gives TeaTime, then TeaTime2. */
    public String freshName(NameKind kind, String wish) {
        Names names = Names.around(parsed.design());
        return fresh(kind, wish, name -> names.find(kind, name).isPresent());
    }

    static String fresh(NameKind kind, String wish, Predicate<String> taken) {
        String stem = Keywords.isName(wish) ? wish : nameFrom(kind, wish);
        String name = stem;
        String bare = stem.replaceFirst("(?<=\\D)\\d{1,6}$", "");
        for (int number = 2; taken.test(name) || !Keywords.isName(name); number++) {
            name = bare + number;
        }
        return name;
    }

    static String nameFrom(NameKind kind, String words) {
        String joined = Stream.of(words.split("[^\\p{IsLatin}0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
        String noun = kind.noun().substring(0, 1).toUpperCase(Locale.ROOT)
                + kind.noun().substring(1);
        return Stream.of(joined, noun + joined, noun)
                .filter(Keywords::isName)
                .findFirst()
                .orElseThrow();
    }

    static List<String> words(String text) {
        return Token.withoutComments(text).stream().map(Token::text).toList();
    }
}
