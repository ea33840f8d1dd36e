package org.panelwright.editing.structure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.editing.Highlight;
import org.panelwright.editing.Highlight.Style;
import org.panelwright.editing.names.Mention;
import org.panelwright.editing.names.Source;
import org.panelwright.model.Named;
import org.panelwright.model.Parameter;

/** Says what each token is. */
public final class Highlighting {
    private static final Set<String> CONSTANTS = Set.of("board", "parts", "icon", "fit", "align", "font", "values");

    private Highlighting() {}

    public static List<Highlight> lexical(String text) {
        return Token.scan(text).stream()
                .map(token -> new Highlight(
                        token.offset(),
                        token.text().length(),
                        Style.valueOf(token.kind().name()),
                        false))
                .toList();
    }

    public static List<Highlight> semantic(Source source) {
        TreeMap<Integer, Highlight> all = new TreeMap<>();
        lexical(source.text()).forEach(each -> all.put(each.offset(), each));
        for (ILeafNode leaf : source.leaves()) {
            if (Character.isJavaIdentifierStart(leaf.getText().charAt(0))) {
                style(leaf)
                        .ifPresent(style -> all.put(
                                leaf.getOffset(), new Highlight(leaf.getOffset(), leaf.getLength(), style, false)));
            }
        }
        for (Mention mention : Mention.in(source)) {
            // A gap cuts its string in two.
            Highlight around = all.floorEntry(mention.offset()).getValue();
            int end = around.offset() + around.length();
            all.put(
                    around.offset(),
                    new Highlight(around.offset(), mention.offset() - around.offset(), around.style(), false));
            all.put(
                    mention.offset(),
                    new Highlight(
                            mention.offset(), mention.name().length(), style(mention.target()), mention.declares()));
            if (end > mention.end()) {
                all.put(mention.end(), new Highlight(mention.end(), end - mention.end(), around.style(), false));
            }
        }
        return List.copyOf(all.values());
    }

    private static Optional<Style> style(ILeafNode leaf) {
        String feature = Source.feature(leaf);
        if (feature.equals("key")) {
            return Optional.of(Style.KEYWORD);
        }
        if (CONSTANTS.contains(feature)) {
            return Optional.of(Style.CONSTANT);
        }
        return switch (Source.rule(leaf)) {
            case "Name" -> Optional.of(Style.NAME);
            case "SpacedTime" -> Optional.of(Style.NUMBER);
            default -> Optional.empty();
        };
    }

    private static Style style(Named named) {
        if (named instanceof Parameter) {
            return Style.PARAMETER;
        }
        NameKind kind = Mention.kindOf(named);
        return kind == NameKind.SYMBOL ? Style.CONSTANT : Style.valueOf(kind.name());
    }
}
