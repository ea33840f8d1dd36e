package org.panelwright.ui.simulator.widgets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Link;
import org.panelwright.pixels.Rgb;
import org.panelwright.ui.api.Theme;

/** A coloured strip across the top of a view, with text that can be copied and a few links. Its parent has a grid. */
public final class Banner {
    private static final int STRIPE = 4;
    private static final int MARGIN = 6;
    private static final int NARROW = 520;

    private final Composite strip;
    private final StyledText text;
    private final Composite buttons;
    private Optional<Notice> notice = Optional.empty();
    private OptionalDouble progress = OptionalDouble.empty();

    public Banner(Composite parent) {
        strip = new Composite(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(strip);
        strip.setVisible(false);
        text = Tools.wrappedText(strip);
        text.setLineSpacing(2);
        buttons = new Composite(strip, SWT.NONE);
        RowLayoutFactory.fillDefaults()
                .wrap(false)
                .spacing(2 * MARGIN)
                .extendedMargins(0, 4, 0, 0)
                .applyTo(buttons);
        strip.setLayout(new Arrangement());
        List.of(strip, text, buttons).forEach(Theme::keepColours);
        strip.addPaintListener(event -> paint(event.gc));
        Theme.follow(strip, theme -> colour());
    }

    public void show(Optional<Notice> next) {
        Optional<Notice> before = notice;
        notice = next;
        Tools.setShown(strip, next.isPresent());
        if (next.isEmpty()) {
            return;
        }
        Notice shown = next.get();
        boolean newText = before.filter(old -> old.text().equals(shown.text())).isEmpty();
        boolean newButtons =
                before.filter(old -> old.labels().equals(shown.labels())).isEmpty();
        if (newText) {
            text.setText(shown.text());
        }
        if (newButtons) {
            makeButtons(shown.labels());
            buttons.layout();
        }
        if (newText || newButtons || before.get().tone() != shown.tone()) {
            colour();
            text.requestLayout();
        }
    }

    /** Whether its view is in front. */
    public boolean isInSight() {
        return strip.getParent().isVisible();
    }

    /** Fills a bar along the bottom edge to a share from 0 to 1, or removes it. */
    public void showProgress(OptionalDouble share) {
        if (!share.equals(progress)) {
            progress = share;
            strip.redraw();
        }
    }

    /** Links, not buttons, because those are twice as high as a line and the views have little room. */
    private void makeButtons(List<String> labels) {
        Stream.of(buttons.getChildren()).forEach(Control::dispose);
        for (String label : labels) {
            Link link = new Link(buttons, SWT.NONE);
            link.setText("<a>" + label + "</a>");
            Theme.keepColours(link);
            // Later, because the work may well replace the link that is being clicked.
            link.addListener(
                    SWT.Selection,
                    event -> notice.ifPresent(shown -> Later.on(
                            link.getDisplay(),
                            shown.choices().get(labels.indexOf(label)).work())));
        }
    }

    private void colour() {
        notice.ifPresent(shown -> {
            Theme theme = Theme.current();
            Color tint = tint(shown.tone(), 0.2);
            List.of(strip, text, buttons).forEach(each -> each.setBackground(tint));
            text.setForeground(theme.colour(Theme.Role.TEXT));
            for (Control child : buttons.getChildren()) {
                child.setBackground(tint);
                ((Link) child).setLinkForeground(theme.colour(Theme.Role.ACCENT));
            }
            boolean verdict = shown.tone() == Theme.Role.SUCCESS || shown.tone() == Theme.Role.ERROR;
            text.setStyleRange(new StyleRange(
                    0,
                    shown.headline().length(),
                    theme.colour(verdict ? shown.tone() : Theme.Role.TEXT),
                    null,
                    SWT.BOLD));
            strip.redraw();
        });
    }

    private static Color tint(Theme.Role tone, double share) {
        Theme theme = Theme.current();
        Rgb ink = Rgb.of(theme.packed(tone));
        Rgb paper = Rgb.of(theme.packed(Theme.Role.BACKGROUND));
        IntBinaryOperator mix = (from, to) -> (int) (from + (to - from) * share);
        return new Color(
                mix.applyAsInt(paper.red(), ink.red()),
                mix.applyAsInt(paper.green(), ink.green()),
                mix.applyAsInt(paper.blue(), ink.blue()));
    }

    private void paint(GC gc) {
        notice.ifPresent(shown -> {
            Point size = strip.getSize();
            if (progress.isPresent()) {
                gc.setBackground(tint(shown.tone(), 0.4));
                gc.fillRectangle(0, size.y - MARGIN + 1, size.x, MARGIN);
            }
            gc.setBackground(Theme.current().colour(shown.tone()));
            gc.fillRectangle(0, 0, STRIPE, size.y);
            progress.ifPresent(share -> gc.fillRectangle(0, size.y - MARGIN + 1, (int) (size.x * share), MARGIN));
        });
    }

    /** Buttons go beside the text, or under it when several would squeeze it. Long text scrolls. */
    private final class Arrangement extends Layout {
        private static final int LEFT = STRIPE + 8;

        @Override
        protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flush) {
            int width = widthHint == SWT.DEFAULT ? strip.getParent().getClientArea().width : widthHint;
            Point row = buttonRow();
            int words = textHeight(width);
            int height = (isStacked(width) ? words + MARGIN + row.y : Math.max(words, row.y)) + 2 * MARGIN;
            return new Point(
                    width,
                    Math.min(
                            height,
                            Math.max(row.y + 2 * MARGIN, strip.getParent().getClientArea().height)));
        }

        @Override
        protected void layout(Composite composite, boolean flush) {
            Point size = strip.getSize();
            Point row = buttonRow();
            boolean stacked = isStacked(size.x);
            int room = size.y - 2 * MARGIN - (stacked ? row.y + MARGIN : 0);
            int wanted = textHeight(size.x);
            int height = Math.min(room, wanted);
            text.setToolTipText(height < wanted ? LegacyActionTools.escapeMnemonics(text.getText()) : null);
            text.setBounds(LEFT, MARGIN + (room - height) / 2, textWidth(size.x), height);
            buttons.setBounds(
                    stacked ? LEFT : size.x - MARGIN - row.x, stacked ? size.y - MARGIN - row.y : MARGIN, row.x, row.y);
        }

        private Point buttonRow() {
            return buttons.getChildren().length == 0 ? new Point(0, 0) : buttons.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        }

        private boolean isStacked(int width) {
            return width < NARROW && buttonRow().x > width / 3;
        }

        private int textWidth(int width) {
            return Math.max(LEFT, width - LEFT - MARGIN - (isStacked(width) ? 0 : buttonRow().x + MARGIN));
        }

        private int textHeight(int width) {
            return text.computeSize(textWidth(width), SWT.DEFAULT).y;
        }
    }
}
