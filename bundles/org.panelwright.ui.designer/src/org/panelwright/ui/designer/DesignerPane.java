package org.panelwright.ui.designer;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPartSite;
import org.panelwright.ui.api.DesignPane;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.inspector.api.PanelLayoutPage;

/** The graphical half of a design's editor: its behaviour on one tab and its panel on another. */
public final class DesignerPane implements DesignPane {
    private static final int SEARCH_WIDTH = 130;
    private static final int COUNT_WIDTH = 80;

    @Override
    public Control create(Composite parent, OpenDesign design, IWorkbenchPartSite site) {
        CTabFolder tabs = new CTabFolder(parent, SWT.FLAT) {
            @Override
            public boolean setFocus() {
                return getSelection().getControl().setFocus();
            }
        };
        tabs.setRenderer(new UnderlinedTabs(tabs));
        Composite searching = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 1).applyTo(searching);
        Label count = new Label(searching, SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(COUNT_WIDTH, SWT.DEFAULT).applyTo(count);
        Text search = new Text(searching, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        GridDataFactory.swtDefaults().hint(SEARCH_WIDTH, SWT.DEFAULT).applyTo(search);
        tabs.setTopRight(searching, SWT.RIGHT);
        CTabItem behaviour = new CTabItem(tabs, SWT.NONE);
        behaviour.setText("Behaviour");
        behaviour.setControl(new BehaviourPage(tabs, design, site, search, count).control());
        CTabItem panel = new CTabItem(tabs, SWT.NONE);
        panel.setText("Panel");
        Composite holder = new Composite(tabs, SWT.NONE);
        holder.setLayout(new FillLayout());
        panel.setControl(holder);
        tabs.setSelection(behaviour);
        tabs.addListener(SWT.Selection, event -> {
            if (holder.getChildren().length == 0) {
                new PanelLayoutPage(holder, design);
                holder.layout();
            }
            search.setEnabled(tabs.getSelection() == behaviour);
            tabs.setFocus();
        });
        List<Control> chrome = List.of(tabs, searching, count);
        chrome.forEach(Theme::keepColours);
        Theme.follow(tabs, theme -> {
            chrome.forEach(control -> control.setBackground(theme.colour(Theme.Role.BACKGROUND)));
            chrome.forEach(control -> control.setForeground(theme.colour(Theme.Role.MUTED)));
        });
        return tabs;
    }
}
