package org.panelwright.ui.problems;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.panelwright.files.Diagnostic;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.look.Icon;
import org.panelwright.ui.look.Labels;

/** What is wrong with the active design and its imports, as it is typed, and how to mend each thing. */
public final class ProblemsView extends ViewPart implements OpenDesign.Listener {
    private static final int MOST_ROWS = 500;

    private final StackLayout stack = new StackLayout();
    private Optional<OpenDesign> design = Optional.empty();
    private Composite root;
    private TableViewer table;
    private Composite empty;
    private Label message;

    @Override
    public void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        root.setLayout(stack);
        empty = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(empty);
        message = Labels.of(empty, "", Theme.Role.MUTED);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(message);
        Composite holder = new Composite(root, SWT.NONE);
        TableColumnLayout columns = new TableColumnLayout();
        holder.setLayout(columns);
        table = new TableViewer(holder, SWT.FULL_SELECTION | SWT.SINGLE);
        table.getTable().setHeaderVisible(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        addColumn(columns, "Problem", 42, Diagnostic::problem, true);
        addColumn(columns, "How to mend it", 40, Diagnostic::remedy, false);
        addColumn(
                columns,
                "Where",
                18,
                each -> each.place().describe(each.place().file().getParent()),
                false);
        ColumnViewerToolTipSupport.enableFor(table);
        table.getTable().addListener(SWT.DefaultSelection, event -> reveal());
        table.getTable().addListener(SWT.MouseUp, event -> reveal());
        ActiveDesign.follow(getSite().getPage(), root, this::follow);
    }

    private void addColumn(
            TableColumnLayout columns, String title, int weight, Function<Diagnostic, String> text, boolean icon) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
        column.getColumn().setText(title);
        columns.setColumnData(column.getColumn(), new ColumnWeightData(weight));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return text.apply((Diagnostic) row);
            }

            @Override
            public Image getImage(Object row) {
                return icon ? Icon.of(((Diagnostic) row).severity()).image() : null;
            }

            @Override
            public String getToolTipText(Object row) {
                return LegacyActionTools.escapeMnemonics(getText(row));
            }
        });
    }

    private void reveal() {
        if (table.getStructuredSelection().getFirstElement() instanceof Diagnostic chosen) {
            design.ifPresent(open -> open.reveal(chosen.place()));
        }
    }

    private void follow(Optional<OpenDesign> next) {
        design.ifPresent(open -> open.removeListener(this));
        design = next;
        design.ifPresent(open -> open.addListener(this));
        design.flatMap(OpenDesign::latest)
                .ifPresentOrElse(
                        this::compiled,
                        () -> show(List.of(), design.isEmpty() ? "A design's problems appear here." : "Checking…"));
    }

    @Override
    public void compiled(Snapshot snapshot) {
        show(
                snapshot.compilation().diagnostics(),
                "No problems in " + design.orElseThrow().file().getFileName() + ".");
    }

    private void show(List<Diagnostic> diagnostics, String otherwise) {
        List<Diagnostic> rows = diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .limit(MOST_ROWS)
                .toList();
        if (!rows.equals(table.getInput())) {
            table.setInput(rows);
        }
        setPartName(rows.isEmpty() ? "Problems" : "Problems (" + diagnostics.size() + ")");
        message.setText(LegacyActionTools.escapeMnemonics(otherwise));
        stack.topControl = rows.isEmpty() ? empty : table.getTable().getParent();
        root.layout();
        empty.layout();
    }

    @Override
    public void setFocus() {
        stack.topControl.setFocus();
    }

    @Override
    public void dispose() {
        design.ifPresent(open -> open.removeListener(this));
        super.dispose();
    }
}
