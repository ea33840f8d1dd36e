package org.panelwright.ui.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.panelwright.editing.LanguageServices;
import org.panelwright.editing.OutlineItem;
import org.panelwright.files.Place;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Selection;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.look.Icon;
import org.panelwright.ui.look.Labels;

/** The declarations of a design. A click selects one, and the caret's is marked. */
final class OutlinePage extends ContentOutlinePage implements OpenDesign.Listener {
    /** An item under a key that survives edits, so that the tree keeps what is expanded. */
    private record Row(String key, OutlineItem item) {
        static Row[] of(String parent, List<OutlineItem> items) {
            Map<String, Integer> seen = new HashMap<>();
            return items.stream()
                    .map(item -> new Row(parent + "/" + item.name() + seen.merge(item.name(), 1, Integer::sum), item))
                    .toArray(Row[]::new);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Row row && row.key.equals(key);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }

    private final class Rows implements ITreeContentProvider {
        @Override
        public Row[] getElements(Object input) {
            return Row.of("", items);
        }

        @Override
        public Row[] getChildren(Object parent) {
            return Row.of(((Row) parent).key, ((Row) parent).item.children());
        }

        @Override
        public Row getParent(Object row) {
            return null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((Row) row).item.children().isEmpty();
        }
    }

    private final OpenDesign design;
    private final Language language;
    private List<OutlineItem> items = List.of();

    OutlinePage(OpenDesign design, Language language) {
        this.design = design;
        this.language = language;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Rows());
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                OutlineItem item = ((Row) cell.getElement()).item;
                StyledString label = new StyledString(item.name()).append("   " + item.detail(), Labels.MUTED);
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
                cell.setImage(icon(item.kind()).image());
            }
        });
        tree.setInput(design);
        tree.getTree()
                .addListener(
                        SWT.Selection,
                        event -> chosen().ifPresent(place -> design.select(place.offset(), place.length(), this)));
        tree.getTree().addListener(SWT.DefaultSelection, event -> chosen().ifPresent(design::reveal));
        design.addListener(this);
        tree.getTree().addListener(SWT.Dispose, event -> design.removeListener(this));
        Theme.follow(tree.getTree(), theme -> refresh());
    }

    private Optional<Place> chosen() {
        return Optional.ofNullable(
                        (Row) getTreeViewer().getStructuredSelection().getFirstElement())
                .map(row -> row.item.namePlace());
    }

    @Override
    public void compiled(Snapshot snapshot) {
        refresh();
    }

    private void refresh() {
        language.ask(LanguageServices::outline, found -> {
            if (!getControl().isDisposed()) {
                items = found;
                getTreeViewer().refresh();
                selectionChanged(design.selection());
            }
        });
    }

    @Override
    public void selectionChanged(Selection selection) {
        if (selection.source() != this) {
            getTreeViewer()
                    .setSelection(
                            new StructuredSelection(Stream.of(Row.of("", items))
                                    .filter(row -> row.item.place().contains(selection.offset()))
                                    .toList()),
                            true);
        }
    }

    private static Icon icon(OutlineItem.Kind kind) {
        return switch (kind) {
            case PANEL -> Icon.PANEL;
            case IMPORT -> Icon.OPEN;
            case SWITCH -> Icon.SWITCH;
            case PICTURE -> Icon.PICTURE;
            case STATE, BLOCK -> Icon.STATE;
            case VARIABLE, VALUE -> Icon.VARIABLE;
            case MENU, MENU_ITEM -> Icon.MENU;
            case SCENARIO -> Icon.SCENARIO;
            case WIRING, REACTION, SETUP -> Icon.WORD;
        };
    }
}
