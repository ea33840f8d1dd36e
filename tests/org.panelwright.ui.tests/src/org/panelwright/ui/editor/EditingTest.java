package org.panelwright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panelwright.ui.app.RunningWorkbench.all;
import static org.panelwright.ui.app.RunningWorkbench.ask;
import static org.panelwright.ui.app.RunningWorkbench.await;
import static org.panelwright.ui.app.RunningWorkbench.compiled;
import static org.panelwright.ui.app.RunningWorkbench.open;
import static org.panelwright.ui.app.RunningWorkbench.page;
import static org.panelwright.ui.app.RunningWorkbench.press;
import static org.panelwright.ui.app.RunningWorkbench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.files.Replacement;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.app.RunningWorkbench;
import org.panelwright.ui.look.Themes;

/** The editor's commands, and what it promises to panes and views. */
@ExtendWith(RunningWorkbench.class)
class EditingTest {
    private static final String DESIGN = """
            panel P on s0205
            import "lib.panel"

            switch left starts First
            switch right starts First

            state First {
              show Mark
              on press -> Second
            }

            state Second {
              show text "2"
              on press -> First
            }
            """;

    @TempDir
    Path folder;

    private OpenDesign design;

    @BeforeEach
    void openDesign() throws IOException {
        Files.writeString(folder.resolve("lib.panel"), "picture Mark = text \"M\"\n");
        design = open(Files.writeString(folder.resolve("a.panel"), DESIGN));
    }

    private static PanelEditor editor() {
        return (PanelEditor) page().getActiveEditor();
    }

    private void run(String command, String at) {
        ui(() -> {
            design.select(design.document().get().indexOf(at), 0, this);
            editor().getAction("org.panelwright.ui." + command).run();
        });
    }

    private void change(String old, String text) {
        ui(() -> design.apply(List.of(new Replacement(design.document().get().indexOf(old), old.length(), text))));
    }

    private static Optional<TableItem> row(String words) {
        return all(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().contains(words))
                .findFirst();
    }

    private static void choose(String words) {
        await(
                words,
                () -> row(words)
                        .map(item -> {
                            item.getParent().setSelection(item);
                            item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
                            return true;
                        })
                        .orElse(false));
    }

    private static Color colourAt(int offset) {
        return Optional.ofNullable(editor().viewer().getTextWidget().getStyleRangeAtOffset(offset))
                .map(range -> range.foreground)
                .orElse(null);
    }

    @Test
    void editsAreOneUndoStepAndAreCompiledAfterTheyReturn() {
        CompletableFuture<Snapshot> current = new CompletableFuture<>();
        ui(() -> {
            design.apply(List.of(Replacement.insert(0, "// a\n"), Replacement.insert(DESIGN.length(), "// z\n")));
            design.whenCurrent(current::complete);
            assertFalse(current.isDone());
        });
        await("the compile", current::isDone);
        assertEquals("// a\n" + DESIGN + "// z\n", current.join().text());
        ui(design::undo);
        assertEquals(DESIGN, compiled(design).text());
    }

    @Test
    void anErrorIsMarkedAndListedAndItsQuickFixMendsIt() {
        Snapshot good = compiled(design);
        change("-> Second", "-> Secnod");
        choose("unknown state 'Secnod'");
        assertEquals(DESIGN.indexOf("Second"), ask(design::selection).offset());
        await(
                "the squiggle",
                () -> editor().viewer().getTextWidget().getStyleRangeAtOffset(DESIGN.indexOf("Second")).underline);
        assertEquals(good.text(), ask(design::lastGood).orElseThrow().text());
        run("quickFix", "Secnod");
        choose("'Second'");
        assertEquals(DESIGN, compiled(design).text());
        await("an empty list", () -> row("Secnod").isEmpty());
    }

    @Test
    void definitionsAndReferencesLeadToTheirPlaces() {
        run("references", "Second");
        choose("state Second");
        assertEquals(DESIGN.indexOf("Second {"), ask(design::selection).offset());
        run("definition", "Mark");
        await("the import", () -> editor().getTitle().equals("lib.panel"));
        assertEquals("picture ".length(), ask(() -> editor().viewer().getSelectedRange().x));
    }

    @Test
    void aRenameReachesImportsAndARefusedNameIsAskedAgain() {
        run("rename", "Mark");
        for (String name : List.of("state", "Badge")) {
            await(
                    "the dialog",
                    () -> all(Text.class)
                            .anyMatch(text -> text.getShell().getText().equals("Rename")));
            ui(() -> all(Text.class)
                    .filter(text -> text.getShell().getText().equals("Rename"))
                    .forEach(text -> text.setText(name)));
            press("OK");
        }
        await("the rename", () -> design.document().get().contains("show Badge"));
        OpenDesign library = open(folder.resolve("lib.panel"));
        assertEquals("picture Badge = text \"M\"\n", compiled(library).text());
    }

    @Test
    void completionInsertsAState() {
        change("-> Second", "-> Sec");
        ui(() -> {
            design.select(DESIGN.indexOf("Second") + 3, 0, this);
            editor().getAction(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS)
                    .run();
        });
        choose("Second   state");
        assertEquals(DESIGN, compiled(design).text());
    }

    @Test
    void commentsToggleAndTheTextIsFormatted() {
        run("comment", "show Mark");
        assertTrue(compiled(design).text().contains("// show Mark"));
        run("comment", "show Mark");
        change("  show Mark", "show     Mark");
        run("format", "show");
        await("the layout", () -> design.document().get().equals(DESIGN));
    }

    @Test
    void aFoldStaysClosedWhileOtherTextChangesAndOpensForASelection() {
        await(
                "the folds",
                () -> editor().viewer()
                        .getProjectionAnnotationModel()
                        .getAnnotationIterator()
                        .hasNext());
        ui(() -> editor().viewer().doOperation(ProjectionViewer.COLLAPSE_ALL));
        change("switch left", "state Third {\n  show Mark\n}\nswitch left");
        await(
                "the new state",
                () -> all(Tree.class)
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .anyMatch(item -> item.getText().startsWith("Third")));
        assertFalse(ask(() -> editor().viewer().getTextWidget().getText()).contains("-> Second"));
        ui(() -> design.select(design.document().get().indexOf("-> Second"), 2, this));
        assertTrue(ask(() -> editor().viewer().getTextWidget().getText()).contains("-> Second"));
    }

    @Test
    void coloursTellWordsApartAndFollowTheTheme() {
        int state = DESIGN.indexOf("First");
        await(
                "colours",
                () -> Stream.of(0, state, DESIGN.indexOf("left"), DESIGN.indexOf("\"lib"))
                                .map(EditingTest::colourAt)
                                .distinct()
                                .count()
                        == 4);
        Color before = ask(() -> colourAt(state));
        ui(() -> Themes.switchTo(!Themes.isDark()));
        assertNotEquals(before, ask(() -> colourAt(state)));
        ui(() -> Themes.switchTo(!Themes.isDark()));
    }

    @Test
    void closingEditorsAndViewsFreesTheirResourcesAndThreads() {
        ui(() -> Display.getCurrent().setTracking(true));
        cycle();
        int before = ask(() -> Display.getCurrent().getDeviceData().objects.length);
        assertTrue(before > 0, "the start page's pictures are counted");
        cycle();
        await(
                "no more than " + before + " resources",
                () -> Display.getCurrent().getDeviceData().objects.length <= before);
        ui(() -> Display.getCurrent().setTracking(false));
        await(
                "the threads to end",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().startsWith("Panelwright")));
    }

    /** Ends on a start page with all its cards. */
    private void cycle() {
        design = open(folder.resolve("a.panel"));
        change("-> Second", "-> Secnod");
        await("the problem", () -> row("Secnod").isPresent());
        ui(() -> {
            page().hideView(page().findView("org.panelwright.ui.problems"));
            page().closeAllEditors(false);
            SafeRunner.run(() -> page().showView("org.panelwright.ui.problems"));
        });
        await(
                "the start page",
                () -> all(Canvas.class)
                                .anyMatch(card ->
                                        String.valueOf(card.getToolTipText()).contains("kettle"))
                        && Job.getJobManager().isIdle());
        ui(() -> {});
    }
}
