package org.panelwright.ui.inspector.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.panelwright.authoring.drawing.Sketch;
import org.panelwright.authoring.drawing.Sketch.Tool;
import org.panelwright.authoring.drawing.Strokes;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Fonts;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Lettering;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Field;
import org.panelwright.ui.inspector.form.Form;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Paint;
import org.panelwright.ui.inspector.form.Popups;
import org.panelwright.ui.inspector.form.Strip;

/** The pixel editor. */
public final class PixelDialog extends Dialog {
    private record Button(Tool tool, Glyph glyph, char key, String name, String help) {}

    private static final List<Button> TOOLS = List.of(
            new Button(
                    Tool.PENCIL,
                    Glyph.PENCIL,
                    'p',
                    "Pencil",
                    "Drag to draw. The right button erases, with every tool."),
            new Button(Tool.ERASER, Glyph.ERASER, 'e', "Eraser", "Drag to erase."),
            new Button(Tool.LINE, Glyph.LINE, 'l', "Line", "Drag from one end to the other."),
            new Button(Tool.RECTANGLE, Glyph.RECTANGLE, 'r', "Rectangle", "Drag from one corner to the other."),
            new Button(
                    Tool.BLOCK,
                    Glyph.BLOCK,
                    'b',
                    "Filled rectangle",
                    "Drag from one corner to the other. The right button clears an area."),
            new Button(Tool.FILL, Glyph.FILL, 'f', "Fill", "Click inside an area."),
            new Button(Tool.TEXT, Glyph.TEXT, 't', "Text", "Click to print it."),
            new Button(Tool.ICON, Glyph.STAR, 'i', "Icon", "Click to stamp it."),
            new Button(
                    Tool.SHIFT,
                    Glyph.SHIFT,
                    's',
                    "Shift",
                    "Drag the whole picture, or use the arrow keys. It wraps round at the edges."));
    private static final Size ROOM_FOR_TEXT = new Size(512, 128);

    private final String name;
    private final Bitmap start;
    private final Optional<Bitmap> before;
    private final Rgb light;
    private final Predicate<Bitmap> saver;
    private final Sketch sketch;
    private Bitmap refreshed;
    private Form bar;
    private PixelCanvas canvas;
    private Canvas preview;
    private boolean onion = true;
    private String text = "ABC";
    private String font = "small";
    private String icon = "power";
    private boolean largeIcon = true;

    /**
     * @param before the frame before this one
     * @param saver takes the drawing, and says whether the editor may close
     */
    public PixelDialog(
            Shell parent, String name, Bitmap start, Optional<Bitmap> before, Rgb light, Predicate<Bitmap> saver) {
        super(parent);
        this.name = name;
        this.start = start;
        this.before = before;
        this.light = light.packed() == 0 ? Colour.WHITE.rgb() : light;
        this.saver = saver;
        sketch = new Sketch(start);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Pixels of " + name);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        createButton(parent, IDialogConstants.OK_ID, "Save", false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = Paint.themed(new Composite(parent, SWT.NONE), Role.BACKGROUND);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        bar = new Form(area, this::handle);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(700, SWT.DEFAULT)
                .applyTo(bar);
        canvas = new PixelCanvas(area, sketch, this::drawn);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        preview = Paint.themed(new Canvas(area, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS), Role.SURFACE);
        preview.setFont(bar.getFont());
        GridDataFactory.fillDefaults()
                .hint(Math.min(200, Math.max(120, KeyCap.size(start.size(), 2).width() + 24)), 240)
                .applyTo(preview);
        preview.addListener(SWT.Paint, event -> paintPreview(event.gc));
        canvas.addListener(SWT.KeyDown, this::key);
        refresh();
        canvas.setFocus();
        return area;
    }

    private void fill() {
        bar.row()
                .strip(
                        "tool",
                        Strip.Style.BUTTONS,
                        TOOLS.stream()
                                .map(each -> Cell.of(
                                                each.tool().name(),
                                                each.glyph(),
                                                each.name() + " (" + Character.toUpperCase(each.key()) + ")")
                                        .selected(each.tool() == sketch.tool()))
                                .toList());
        bar.stretch();
        bar.strip(
                "whole",
                Strip.Style.BUTTONS,
                List.of(
                        Cell.of("invert", "Invert").with(Glyph.INVERT),
                        Cell.of("clear", "Clear").with(Glyph.TRASH),
                        Cell.of("onion", "Onion Skin")
                                .with(Glyph.ONION)
                                .tip("Show the frame before this one")
                                .enabled(before.isPresent())
                                .selected(onion && before.isPresent())));
        bar.strip(
                "history",
                Strip.Style.FLAT,
                List.of(
                        Cell.of("undo", Glyph.UNDO, "Undo (Ctrl+Z)").enabled(sketch.canUndo()),
                        Cell.of("redo", Glyph.REDO, "Redo (Ctrl+Y)").enabled(sketch.canRedo())));
        Button tool = TOOLS.get(sketch.tool().ordinal());
        bar.row().strip("name", Strip.Style.FLAT, List.of(Cell.of("", tool.name())));
        String problem = "";
        if (tool.tool() == Tool.TEXT) {
            bar.field("text", text, 1).describe("The text to print", "").live();
            bar.width(160);
            bar.choice(
                    "font",
                    font,
                    Fonts.builtIn().stream()
                            .map(each -> Cell.of(each.name(), each.name() + ", " + each.height() + " px")
                                    .selected(each.name().equals(font)))
                            .toList());
            bar.width(120);
            problem = letter();
        } else if (tool.tool() == Tool.ICON) {
            Popups.iconChoice(bar, "icon", icon, false);
            bar.width(160);
            bar.strip(
                    "large",
                    Strip.Style.SEGMENTS,
                    List.of(
                            Cell.of("false", "Small").selected(!largeIcon),
                            Cell.of("true", "Large").selected(largeIcon)));
            bar.width(120);
            Popups.icon(icon, largeIcon ? Popups.LARGE_ICON : Popups.SMALL_ICON)
                    .map(Bitmap::trimmed)
                    .ifPresent(sketch::setStamp);
        }
        bar.text(problem.isEmpty() ? tool.help() : problem, problem.isEmpty() ? Role.MUTED : Role.ERROR);
    }

    /** Makes the text the stamp, or says why it cannot be. */
    private String letter() {
        try {
            sketch.setStamp(Lettering.draw(List.of(text), ROOM_FOR_TEXT, Fonts.named(font), Alignment.CENTRED)
                    .trimmed());
            return "";
        } catch (PictureException e) {
            sketch.setStamp(Bitmap.blank(start.size()));
            return Designs.sentence(e.problem());
        }
    }

    private void handle(String key, String value) {
        switch (key) {
            case "tool" -> sketch.take(Tool.valueOf(value));
            case "text" -> text = value;
            case "font" -> font = value;
            case "icon" -> icon = value;
            case "large" -> largeIcon = Boolean.parseBoolean(value);
            default -> command(value);
        }
        if (!bar.isDisposed()) {
            refresh();
            if (key.equals("tool") && sketch.tool() == Tool.TEXT) {
                bar.find("text").ifPresent(field -> ((Field) field).begin());
            } else if (!key.equals("text")) {
                canvas.setFocus();
            }
        }
    }

    private void command(String command) {
        switch (command) {
            case "invert" -> sketch.change(Bitmap::inverted);
            case "clear" -> sketch.change(old -> Bitmap.blank(old.size()));
            case "onion" -> onion = !onion;
            case "undo" -> sketch.undo();
            case "redo" -> sketch.redo();
            default -> sketch.cancel();
        }
    }

    private void key(Event event) {
        int right = (event.keyCode == SWT.ARROW_RIGHT ? 1 : 0) - (event.keyCode == SWT.ARROW_LEFT ? 1 : 0);
        int down = (event.keyCode == SWT.ARROW_DOWN ? 1 : 0) - (event.keyCode == SWT.ARROW_UP ? 1 : 0);
        if ((event.stateMask & SWT.MOD1) == 0) {
            TOOLS.stream().filter(each -> each.key() == event.keyCode).forEach(each -> sketch.take(each.tool()));
            if (right != 0 || down != 0) {
                sketch.change(old -> Strokes.shift(old, right, down));
            }
        } else if (event.keyCode == 's') {
            okPressed();
            return;
        } else if (event.keyCode == 'z' || event.keyCode == 'y') {
            command(event.keyCode == 'z' && (event.stateMask & SWT.SHIFT) == 0 ? "undo" : "redo");
        }
        refresh();
    }

    private void drawn() {
        if (sketch.settled() != refreshed) {
            refresh();
        }
        canvas.redraw();
        preview.redraw();
    }

    private void refresh() {
        refreshed = sketch.settled();
        bar.fill(false, this::fill);
        canvas.setOnion(before.filter(each -> onion));
        drawn();
    }

    private void paintPreview(GC gc) {
        int width = preview.getSize().x - 8;
        int line = Paint.rowHeight(preview);
        int top = 12;
        for (int scale : new int[] {2, 1}) {
            int height = KeyCap.size(start.size(), scale).height();
            Paint.centred(
                    gc,
                    zoom -> KeyCap.paint(sketch.shown(), light, zoom * scale, true),
                    new Rectangle(0, top, width, height));
            Paint.centred(
                    gc,
                    scale == 1 ? "True size" : "Twice the size",
                    new Rectangle(0, top + height, width, line),
                    Role.MUTED);
            top += height + line + 12;
        }
        String where = canvas.pointer()
                .map(dot -> dot.x() + ", " + dot.y())
                .orElse(start.size().width() + " × " + start.size().height() + " pixels");
        Paint.centred(gc, where, new Rectangle(0, preview.getSize().y - line - 8, width, line), Role.MUTED);
    }

    @Override
    protected void okPressed() {
        if (saver.test(sketch.settled())) {
            super.okPressed();
        }
    }

    @Override
    protected void cancelPressed() {
        if (canHandleShellCloseEvent()) {
            super.cancelPressed();
        }
    }

    @Override
    protected boolean canHandleShellCloseEvent() {
        return sketch.settled().equals(start)
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                getShell(),
                                "Discard the Drawing?",
                                "The drawing has changes that are not saved.",
                                SWT.SHEET,
                                "&Keep Drawing",
                                "&Discard")
                        == 1;
    }
}
