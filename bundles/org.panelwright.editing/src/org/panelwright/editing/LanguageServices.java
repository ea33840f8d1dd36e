package org.panelwright.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.deploy.DeployTargets;
import org.panelwright.editing.assist.Completion;
import org.panelwright.editing.assist.Hovers;
import org.panelwright.editing.assist.QuickFixes;
import org.panelwright.editing.layout.Comments;
import org.panelwright.editing.layout.Formatter;
import org.panelwright.editing.names.Navigation;
import org.panelwright.editing.names.Rename;
import org.panelwright.editing.names.Sources;
import org.panelwright.editing.structure.Folding;
import org.panelwright.editing.structure.Highlighting;
import org.panelwright.editing.structure.Outline;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;

/**
 * All that an editor asks of the language. Each call takes {@code text} for the content of {@code file}, which need not
 * exist, and accepts any text, whatever its errors. Any thread may call. The static methods only scan the text, and
 * are quick enough for every keystroke; the others parse or compile it, and belong off a UI thread.
 */
public final class LanguageServices {
    private final DesignCompiler compiler = newCompiler();
    private final Sources sources;

    /** Reads every other file from disk. */
    public LanguageServices() {
        this(file -> Optional.empty());
    }

    /** @param openText the text of a file that an editor holds, so that navigation and rename see unsaved changes */
    public LanguageServices(Function<Path, Optional<String>> openText) {
        sources = new Sources(openText);
    }

    /** A compiler that also applies the deploy targets' own rules. */
    public static DesignCompiler newCompiler() {
        return new DesignCompiler(DeployTargets::check);
    }

    /** One highlight for each token, in order. */
    public static List<Highlight> lexicalHighlights(String text) {
        return Highlighting.lexical(text);
    }

    /** In the order of their starts. */
    public static List<Fold> folds(String text) {
        return Folding.of(text);
    }

    /** Comments out the lines that a selection touches, or brings them back when all are comments. */
    public static List<Replacement> toggleComment(String text, int offset, int length) {
        return Comments.toggle(text, offset, length);
    }

    /** As {@link #lexicalHighlights}, with names told apart, those in strings' gaps too. None overlap. */
    public List<Highlight> highlights(Path file, String text) {
        return Highlighting.semantic(sources.load(file, text));
    }

    public Compilation compile(Path file, String text) {
        return compiler.compile(file, text);
    }

    /** Those in imported files included. */
    public List<Diagnostic> diagnostics(Path file, String text) {
        return compile(file, text).diagnostics();
    }

    /** The fixes for a diagnostic of this very text, the likeliest first. */
    public List<QuickFix> quickFixes(Path file, String text, Diagnostic diagnostic) {
        return new QuickFixes(sources.load(file, text), diagnostic).all();
    }

    /** What fits at the caret and begins with what has been typed, the likeliest first. */
    public List<Proposal> complete(Path file, String text, int offset) {
        return new Completion(sources.load(file, text), offset).proposals();
    }

    public Optional<Hover> hover(Path file, String text, int offset) {
        return new Hovers(sources.load(file, text), compiler).at(offset);
    }

    /** The declared name, or the whole of an imported, image or font file (line 0). */
    public Optional<Place> definition(Path file, String text, int offset) {
        return Navigation.definition(sources.load(file, text), offset);
    }

    /** The declaration, then each use: in this file, those it imports, and designs nearby that import the name. */
    public List<Place> references(Path file, String text, int offset) {
        return Navigation.references(sources, sources.load(file, text), offset);
    }

    /** As {@link #references}, but in this text alone. */
    public List<Place> occurrences(Path file, String text, int offset) {
        return Navigation.occurrences(sources.load(file, text), offset);
    }

    /** The name at the caret, if it can be renamed. */
    public Optional<Place> renameable(Path file, String text, int offset) {
        return Rename.nameAt(sources.load(file, text), offset);
    }

    /** @throws InputException when the name is a keyword or is taken, or a syntax error may hide a use */
    public Renaming rename(Path file, String text, int offset, String newName) throws InputException {
        return Rename.of(sources, sources.load(file, text), offset, newName);
    }

    /** The panel line and the declarations, without those that have syntax errors. */
    public List<OutlineItem> outline(Path file, String text) {
        return new Outline(sources.load(file, text)).items();
    }

    /** What keeps a text from being formatted. */
    public List<Diagnostic> syntaxErrors(Path file, String text) {
        return sources.load(file, text).syntaxErrors();
    }

    /** Edits to white space alone; none for a text that is in order or has syntax errors. */
    public List<Replacement> format(Path file, String text) {
        return Formatter.edits(sources.load(file, text));
    }
}
