package org.panelwright.dsl.syntax;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.PanelStandaloneSetup;
import org.panelwright.dsl.Places;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.files.Severity;
import org.panelwright.files.TextFile;

/**
 * Loads a text so that one syntax error hides no other error. The parser's own recovery often drops the rest of a
 * file, so each declaration is tried by itself, and the broken ones are blanked out, which keeps every offset.
 */
public final class RecoveringLoader {
    private static final int MOST_SYNTAX_ERRORS = 50;

    private RecoveringLoader() {}

    /** Also notes the first string that could have been misread because the file's encoding had to be guessed. */
    public static XtextResource load(ResourceSet resources, Path file, TextFile content) {
        XtextResource resource = load(resources, file, content.text());
        Token.scan(content.isGuessed() ? content.text() : "").stream()
                .filter(token -> token.kind() == Token.Kind.STRING
                        && token.text().chars().anyMatch(each -> each > 0x7F))
                .findFirst()
                .ifPresent(token -> Recovery.of(resource)
                        .diagnostics()
                        .add(new Diagnostic(
                                Severity.NOTE,
                                LanguageProblem.ENCODING_GUESSED,
                                Places.in(
                                        Places.file(resource),
                                        content.text(),
                                        token.offset(),
                                        token.text().length()),
                                "the file is not Unicode, so this was read as Windows-1252: " + token.text(),
                                "if that is wrong, save the file as UTF-8")));
        return resource;
    }

    public static XtextResource load(ResourceSet resources, Path path, String text) {
        Path file = path.toAbsolutePath().normalize();
        Recovery recovery = new Recovery();
        NestingLimit.check(file, text).ifPresent(refusal -> recovery.leaveOut(refusal, Set.of()));
        XtextResource resource = parse(resources, file, recovery.lostText() ? "" : text);
        if (firstError(resource.getParseResult()).isPresent()) {
            resources.getResources().remove(resource);
            resource = parse(resources, file, withoutBrokenSections(file, text, recovery));
        }
        for (INode node : resource.getParseResult().getSyntaxErrors()) {
            if (ParseErrors.isValueError(node)) {
                String message = node.getSyntaxErrorMessage().getMessage();
                int split = message.lastIndexOf("; ");
                recovery.diagnostics()
                        .add(Diagnostic.error(
                                LanguageProblem.BAD_VALUE,
                                Places.of(resource, node),
                                message.substring(0, split),
                                message.substring(split + 2)));
            }
        }
        resource.eAdapters().add(recovery);
        return resource;
    }

    /** Parses the text as it stands. The resource always holds a design. */
    public static XtextResource parse(ResourceSet resources, Path file, String text) {
        XtextResource resource = PanelStandaloneSetup.shared().getInstance(XtextResource.class);
        resource.setURI(Places.uri(file));
        resources.getResources().add(resource);
        try {
            // Xtext makes no root object for a text of length zero.
            resource.load(new LazyStringInputStream(text.isEmpty() ? " " : text), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    private static String withoutBrokenSections(Path file, String text, Recovery recovery) {
        IParser parser = PanelStandaloneSetup.shared().getInstance(IParser.class);
        // The line end gives an error at the very end a node of its own, apart from any bad value before it.
        Function<String, OptionalInt> errorOffset = part -> firstError(parser.parse(new StringReader(part + "\n")));
        StringBuilder kept = new StringBuilder(text);
        List<Section> sections = Section.split(text);
        for (Section section : sections) {
            if (recovery.diagnostics().size() == MOST_SYNTAX_ERRORS) {
                return "";
            }
            Optional<Diagnostic> error =
                    new SyntaxExplainer(file, text, section, errorOffset).explain(section == sections.get(0));
            if (error.isPresent()) {
                recovery.leaveOut(error.get(), section.declaredNames());
                for (int i = section.first().offset(); i < section.end(); i++) {
                    kept.setCharAt(i, "\r\n".indexOf(text.charAt(i)) >= 0 ? text.charAt(i) : ' ');
                }
            }
        }
        OptionalInt remaining = errorOffset.apply(kept.toString());
        if (remaining.isPresent()) {
            Place place = Places.in(file, text, remaining.getAsInt(), 0);
            recovery.leaveOut(
                    Diagnostic.error(
                            LanguageProblem.SYNTAX,
                            place,
                            "the text cannot be read here",
                            "check this line and the one before"),
                    Set.of());
            return "";
        }
        return kept.toString();
    }

    private static OptionalInt firstError(IParseResult result) {
        return StreamSupport.stream(result.getSyntaxErrors().spliterator(), false)
                .filter(node -> !ParseErrors.isValueError(node))
                .mapToInt(ParseErrors::offset)
                .min();
    }
}
