package org.panelwright.editing.assist;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.TextRegion;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.ide.PanelIdeSetup;
import org.panelwright.dsl.syntax.Keywords;
import org.panelwright.dsl.syntax.NestingLimit;
import org.panelwright.dsl.syntax.Section;
import org.panelwright.dsl.syntax.Token;

/**
 * The tokens from the start of a declaration up to the caret. The content-assist parser sees only these, so that its
 * time does not grow with the file, and errors elsewhere do not mislead it.
 */
record Fragment(List<Token> tokens) {

    private static final class Assist {
        static final Injector INJECTOR = new PanelIdeSetup().createInjector();
    }

    static Fragment before(String text, int offset) {
        List<Token> tokens = Token.withoutComments(text.substring(0, offset));
        int start = 0;
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (Section.starts(token, depth)) {
                start = i;
                depth = 0;
            }
            depth += Section.depthChange(token);
        }
        return new Fragment(tokens.subList(start, tokens.size()));
    }

    /** The word that many tokens before the caret, counted from 1; empty before the start. */
    String back(int count) {
        return count > tokens.size() ? "" : tokens.get(tokens.size() - count).text();
    }

    /** The name of a state, then its parameters: while the state is being typed, the model has neither. */
    List<String> stateHeading() {
        List<String> words = tokens.stream()
                .map(Token::text)
                .dropWhile(word -> !word.equals("state"))
                .skip(1)
                .takeWhile(word -> !Set.of("{", "=", "at").contains(word))
                .toList();
        return words.stream().filter(Keywords::isName).toList();
    }

    /** What the grammar allows next. */
    Set<AbstractElement> next(Path file) {
        String text = tokens.stream().map(Token::text).collect(Collectors.joining(" ", "", " "));
        Set<AbstractElement> elements = new LinkedHashSet<>();
        if (NestingLimit.check(file, text).isPresent()) {
            return elements;
        }
        XtextResource resource = Assist.INJECTOR.getInstance(XtextResource.class);
        resource.setURI(Places.uri(file));
        Assist.INJECTOR.getInstance(XtextResourceSet.class).getResources().add(resource);
        try {
            resource.load(new LazyStringInputStream(text), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ContentAssistContextFactory factory = Assist.INJECTOR.getInstance(ContentAssistContextFactory.class);
        factory.setPool(MoreExecutors.newDirectExecutorService());
        for (var context : factory.create(text, new TextRegion(text.length(), 0), text.length(), resource)) {
            elements.addAll(context.getFirstSetGrammarElements());
        }
        return elements;
    }
}
