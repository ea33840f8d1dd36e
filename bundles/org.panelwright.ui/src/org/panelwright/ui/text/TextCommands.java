package org.panelwright.ui.text;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorSite;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.Places;
import org.panelwright.editing.LanguageServices;
import org.panelwright.editing.Renaming;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;
import org.panelwright.files.TextFile;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.look.Icon;
import org.panelwright.ui.text.Choices.Choice;

/** What the user can ask of the text at the caret. The answers are worked out in the background. */
public final class TextCommands {
    private final Language language;
    private final OpenDesign design;
    private final SourceViewer viewer;
    private final IEditorSite site;

    TextCommands(Language language, OpenDesign design, SourceViewer viewer, IEditorSite site) {
        this.language = language;
        this.design = design;
        this.viewer = viewer;
        this.site = site;
    }

    private int caret() {
        return viewer.getSelectedRange().x;
    }

    public void goToDefinition() {
        goToDefinition(caret());
    }

    void goToDefinition(int offset) {
        language.ask(
                (services, file, text) -> services.definition(file, text, offset),
                found -> found.ifPresentOrElse(this::open, () -> tell("There is no name at the caret.")));
    }

    private void open(Place place) {
        if (place.line() > 0 || place.file().toString().endsWith(".panel")) {
            design.reveal(place);
        } else if (!place.file().toString().matches("(?i).*\\.(png|gif|bmp|jpe?g|svg)")
                || !Program.launch(place.file().toString())) {
            tell("The file is " + place.file());
        }
    }

    public void findReferences() {
        int offset = caret();
        language.ask(
                (services, file, text) -> {
                    Map<Path, List<String>> lines =
                            new HashMap<>(Map.of(file, text.lines().toList()));
                    return services.references(file, text, offset).stream()
                            .map(place -> reference(place, lines.computeIfAbsent(place.file(), TextCommands::linesOf)))
                            .toList();
                },
                found -> offer("References", found, "There is no name at the caret."));
    }

    private Choice reference(Place place, List<String> lines) {
        String line = place.line() > 0 && place.line() <= lines.size() ? lines.get(place.line() - 1) : "";
        String label = place.file().getFileName() + ":" + place.line() + "    " + line.strip();
        return new Choice(Icon.WORD, label, () -> design.reveal(place));
    }

    private static List<String> linesOf(Path file) {
        try {
            Optional<String> open = Language.openText(file);
            return (open.isPresent()
                            ? open.get()
                            : TextFile.read(file, DesignReader.MEBIBYTE_LIMIT).text())
                    .lines()
                    .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** Offers the fixes for the problems on the caret's line. */
    public void quickFix() {
        design.whenCurrent(snapshot -> {
            int offset = caret();
            int line = Places.in(design.file(), snapshot.text(), offset, 0).line();
            List<Diagnostic> near = snapshot.compilation().diagnostics().stream()
                    .filter(each -> each.place().file().equals(design.file()))
                    .filter(each -> each.place().line() == line || each.place().contains(offset))
                    .sorted(Comparator.comparing(each -> !each.place().contains(offset)))
                    .toList();
            language.ask(
                    (services, file, text) -> near.stream()
                            .flatMap(each -> services.quickFixes(file, text, each).stream())
                            .distinct()
                            .map(fix -> new Choice(Icon.FIX, fix.title(), () -> {
                                if (design.isCurrent(snapshot)) {
                                    design.apply(fix.edits());
                                }
                            }))
                            .toList(),
                    fixes -> offer(
                            "Quick Fix",
                            fixes,
                            near.isEmpty()
                                    ? "There is no problem on this line."
                                    : "There is no quick fix: " + near.get(0).remedy()));
        });
    }

    private void offer(String title, List<Choice> choices, String otherwise) {
        if (choices.isEmpty()) {
            tell(otherwise);
        } else {
            new Choices(viewer.getTextWidget(), title, choices).open();
        }
    }

    public void rename() {
        int offset = caret();
        language.ask(
                (services, file, text) -> services.renameable(file, text, offset)
                        .map(place -> text.substring(place.offset(), place.offset() + place.length())),
                found -> found.ifPresentOrElse(
                        name -> askForName(offset, name, "New name for " + name + ":"),
                        () -> tell("Put the caret on a name to rename it.")));
    }

    private void askForName(int offset, String suggestion, String prompt) {
        InputDialog dialog =
                new InputDialog(site.getShell(), "Rename", prompt, suggestion, name -> name.isBlank() ? "" : null);
        if (dialog.open() != Window.OK) {
            return;
        }
        String name = dialog.getValue().strip();
        language.<Runnable>ask(
                (services, file, text) -> {
                    try {
                        Renaming renaming = services.rename(file, text, offset, name);
                        return () -> carryOut(renaming);
                    } catch (InputException e) {
                        return () -> askForName(offset, name, Designs.sentence(e.getMessage()));
                    }
                },
                Runnable::run);
    }

    /** Other files are opened and left unsaved, so that the user sees every change and can undo it. */
    private void carryOut(Renaming renaming) {
        Map<OpenDesign, List<Replacement>> edits = new LinkedHashMap<>();
        for (Renaming.FileEdits each : renaming.files()) {
            Optional<OpenDesign> target = Designs.open(site.getPage(), each.file())
                    .filter(open -> open.document().get().equals(each.text()));
            if (target.isEmpty()) {
                tell(each.file().getFileName() + " has just changed, so nothing was renamed. Try again.");
                return;
            }
            edits.put(target.get(), each.edits());
        }
        edits.forEach(OpenDesign::apply);
        site.getPage().activate(site.getPart());
        if (edits.size() > 1) {
            tell("Renamed in " + edits.size() + " files. Use File > Save All to keep the change.");
        }
    }

    public void toggleComment() {
        Point range = viewer.getSelectedRange();
        design.apply(LanguageServices.toggleComment(design.document().get(), range.x, range.y));
    }

    public void format() {
        language.<Runnable>ask(
                (services, file, text) -> {
                    List<Diagnostic> errors = services.syntaxErrors(file, text);
                    if (!errors.isEmpty()) {
                        return () -> tell("Mend the syntax error on line "
                                + errors.get(0).place().line() + " before formatting.");
                    }
                    List<Replacement> edits = services.format(file, text);
                    return () -> design.apply(edits);
                },
                Runnable::run);
    }

    private void tell(String message) {
        site.getActionBars().getStatusLineManager().setMessage(Icon.NOTE.image(), message);
    }
}
