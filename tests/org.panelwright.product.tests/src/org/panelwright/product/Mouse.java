package org.panelwright.product;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** What a user does with the mouse in the designer and the inspector, whose controls are mostly drawn on canvases. */
record Mouse(Product product) {
    private static final int DRAG_STEPS = 8;
    private static final int SWEEP = 9;

    /** A pixel of the screen. */
    record Spot(int x, int y) {
        Spot plus(int across, int down) {
            return new Spot(x + across, y + down);
        }
    }

    static Spot middle(Seen seen) {
        return new Spot(
                seen.box().x() + seen.box().width() / 2,
                seen.box().y() + seen.box().height() / 2);
    }

    /** A spot on the diagram, counted from the corner of its canvas. */
    Spot onDiagram(int x, int y) {
        Seen.Box tab = product.see("CTabItem", "Behaviour").box();
        Seen.Box canvas = product.see(
                        "the diagram",
                        each -> each.is("Canvas")
                                && Math.abs(each.box().x() - tab.x()) < 20
                                && each.box().y() > tab.y()
                                && each.box().height() > 200)
                .box();
        return new Spot(canvas.x() + x, canvas.y() + y);
    }

    void click(Spot spot) {
        product.screen().click(spot.x(), spot.y());
    }

    void doubleClick(Spot spot) {
        move(spot);
        product.screen().run("xdotool", "click", "--repeat", "2", "--delay", "40", "1");
    }

    void rightClick(Spot spot) {
        move(spot);
        product.screen().run("xdotool", "click", "3");
    }

    void drag(Spot from, Spot to) {
        move(from);
        product.screen().run("xdotool", "mousedown", "1");
        for (int step = 1; step <= DRAG_STEPS; step++) {
            move(from.plus((to.x() - from.x()) * step / DRAG_STEPS, (to.y() - from.y()) * step / DRAG_STEPS));
        }
        move(to.plus(1, 0));
        product.screen().run("xdotool", "mouseup", "1");
    }

    /** Slides down the menu that has opened at {@code corner} until the item is armed, and clicks it. */
    void choose(Spot corner, String item) {
        product.see("MenuItem", item);
        click(sweep(
                item,
                step -> corner.plus(40, 4 + step % 50 * SWEEP),
                each -> each.is("MenuItem") && each.selected() && each.says(item)));
    }

    /** Types over the field that has opened on the diagram, or that has the focus. */
    void enter(String shown, String typed) {
        product.see(
                "a field with " + shown,
                each -> each.is("Text") && each.focused() && each.text().contains(shown));
        product.screen().key("ctrl+a");
        for (String piece : typed.split("(?=\\P{ASCII})|(?<=\\P{ASCII})")) {
            if (piece.matches("\\P{ASCII}")) {
                // The keyboard has no key for it, so it is entered by its number, as GTK allows.
                product.screen().key("ctrl+shift+u");
                product.screen().type(Integer.toHexString(piece.charAt(0)) + " ");
            } else {
                product.screen().type(piece);
            }
        }
        product.screen().key("Return");
    }

    /** Fills in the inspector's field that has a tooltip. */
    void fill(String tip, String typed) {
        product.click("Text", tip);
        product.see("the field " + tip, each -> each.is("Text") && each.focused() && each.says(tip));
        enter("", typed);
    }

    /** Clicks a swatch in one of the inspector's rows, which is known by its tooltip. */
    void swatch(String row, String colour) {
        Seen label = product.see(
                row,
                each -> each.is("Label") && each.in("Inspector") && each.text().equals(row));
        Spot start =
                new Spot(label.box().x() + label.box().width(), middle(label).y());
        click(sweep(
                colour,
                step -> start.plus(step % 26 * SWEEP, 0),
                each -> each.is("Canvas")
                        && each.tooltip().equals(colour)
                        && Math.abs(middle(each).y() - start.y()) < SWEEP));
    }

    /** Clicks along a line until something comes into sight. */
    void clickAlong(Spot start, String what, Predicate<Seen> wanted) {
        AtomicInteger step = new AtomicInteger();
        Patience.until(what, () -> {
            click(start.plus(step.getAndIncrement() % 8 * 3 * SWEEP, 0));
            product.look();
            return product.look().stream().anyMatch(wanted);
        });
    }

    private Spot sweep(String what, IntFunction<Spot> way, Predicate<Seen> reached) {
        AtomicInteger step = new AtomicInteger();
        return Patience.get(what, () -> {
            Spot spot = way.apply(step.getAndIncrement());
            move(spot);
            return product.look().stream().filter(reached).findFirst().map(seen -> spot);
        });
    }

    /** Looking waits for the product's event loop, so the pointer does not get ahead of it. */
    private void move(Spot spot) {
        product.screen().move(spot.x(), spot.y());
        product.look();
    }
}
