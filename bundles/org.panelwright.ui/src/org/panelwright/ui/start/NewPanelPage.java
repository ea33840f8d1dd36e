package org.panelwright.ui.start;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.ui.api.RasterImages;

/** The wizard's one page, with a picture of the panel that its answers make. */
final class NewPanelPage extends WizardPage {
    private static final int MOST_SWITCHES = 16;
    private static final int PREVIEW_WIDTH = 520;
    private static final int PREVIEW_HEIGHT = 140;
    private static final List<Part> DISPLAYS =
            Stream.of(Part.values()).filter(Part::showsCharacters).toList();

    private Text name;
    private Text folder;
    private Combo board;
    private Combo part;
    private Spinner switches;
    private Combo display;
    private Combo template;
    private Label preview;
    private int previews;

    NewPanelPage() {
        super("panel", "Create a panel", null);
        setDescription("Choose the hardware and something to start from. All of it can be changed later.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(12, 10)
                .spacing(10, 6)
                .applyTo(form);
        name = field(2, new Text(labelled(form, "&Name:"), SWT.BORDER));
        folder = field(1, new Text(labelled(form, "F&older:"), SWT.BORDER));
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("B&rowse…");
        browse.addListener(SWT.Selection, event -> browse());
        board = choice(form, "&Board:", Stream.of(Board.values()).map(NewPanel::describe));
        part = choice(form, "&Part:", Stream.empty());
        switches = field(2, new Spinner(labelled(form, "&Switches:"), SWT.BORDER));
        switches.setValues(2, 2, MOST_SWITCHES, 0, 1, 4);
        display = choice(
                form,
                "&Display:",
                Stream.concat(Stream.of("None"), DISPLAYS.stream().map(NewPanel::describe)));
        template = choice(form, "&Template:", Stream.of(Template.values()).map(each -> each.label));
        preview = new Label(form, SWT.CENTER);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(PREVIEW_WIDTH, PREVIEW_HEIGHT)
                .applyTo(preview);
        preview.addListener(SWT.Dispose, event -> showPreview(null));
        folder.setText(UserDesigns.folder().toString());
        name.setText(unusedName());
        name.selectAll();
        offerParts();
        board.addListener(SWT.Selection, event -> offerParts());
        List.of(name, folder).forEach(text -> text.addListener(SWT.Modify, event -> validate()));
        List.of(board, part, switches, display, template)
                .forEach(control -> control.addListener(SWT.Selection, event -> drawPreview()));
        setControl(form);
        drawPreview();
    }

    private static Composite labelled(Composite form, String label) {
        new Label(form, SWT.NONE).setText(label);
        return form;
    }

    private static <T extends Control> T field(int columns, T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(PREVIEW_WIDTH / 2, SWT.DEFAULT)
                .span(columns, 1)
                .applyTo(control);
        return control;
    }

    private static Combo choice(Composite form, String label, Stream<String> items) {
        Combo combo = field(2, new Combo(labelled(form, label), SWT.READ_ONLY));
        items.forEach(combo::add);
        combo.select(0);
        return combo;
    }

    private String unusedName() {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? "my-panel" : "my-panel-" + number)
                .filter(each -> !Files.exists(UserDesigns.folder().resolve(each + ".panel")))
                .findFirst()
                .orElseThrow();
    }

    private void browse() {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setFilterPath(folder.getText());
        Optional.ofNullable(dialog.open()).ifPresent(folder::setText);
    }

    private Board board() {
        return Board.values()[board.getSelectionIndex()];
    }

    private List<Part> parts() {
        return board().parts().stream().filter(each -> !each.showsCharacters()).toList();
    }

    private void offerParts() {
        part.setItems(parts().stream().map(NewPanel::describe).toArray(String[]::new));
        part.select(0);
        switches.setEnabled(!board().isKit());
        display.setEnabled(!board().isKit());
        if (board().isKit()) {
            switches.setSelection(2);
            display.select(0);
        }
    }

    NewPanel answers() {
        return new NewPanel(
                name.getText().replaceFirst("\\.panel\\s*$", ""),
                board(),
                parts().get(part.getSelectionIndex()),
                switches.getSelection(),
                Optional.of(display.getSelectionIndex())
                        .filter(index -> index > 0)
                        .map(index -> DISPLAYS.get(index - 1)),
                Template.values()[template.getSelectionIndex()]);
    }

    Path file() {
        return Path.of(folder.getText().strip()).resolve(answers().fileName());
    }

    boolean validate() {
        Optional<String> objection = objection();
        setErrorMessage(objection.orElse(null));
        setPageComplete(objection.isEmpty());
        return objection.isEmpty();
    }

    private Optional<String> objection() {
        if (answers().name().isBlank()) {
            return Optional.of("Give the panel a name.");
        }
        if (!name.getText().matches("[^/\\\\:*?\"<>|]*")) {
            return Optional.of("The name is also the file's, so it cannot hold any of / \\ : * ? \" < > |");
        }
        try {
            if (!file().isAbsolute()) {
                return Optional.of("Give the folder's whole path, or choose it with Browse.");
            }
            return Optional.of(answers().fileName() + " is already in that folder. Choose another name.")
                    .filter(message -> Files.exists(file()));
        } catch (InvalidPathException e) {
            return Optional.of("This system cannot make a file of that name. Choose a plainer one.");
        }
    }

    private void drawPreview() {
        NewPanel asked = answers();
        int request = ++previews;
        Display screen = preview.getDisplay();
        Job.createSystem("Drawing the new panel", (ICoreRunnable) monitor -> new DesignCompiler()
                        .compile(UserDesigns.folder().resolve("new.panel"), asked.text())
                        .machine()
                        .ifPresent(machine -> screen.asyncExec(() -> {
                            if (!preview.isDisposed() && request == previews) {
                                showPreview(RasterImages.of(
                                        screen,
                                        scale -> new Portrait(machine)
                                                .paint(PREVIEW_WIDTH * scale, PREVIEW_HEIGHT * scale)));
                            }
                        })))
                .schedule();
    }

    private void showPreview(Image image) {
        Image old = preview.getImage();
        preview.setImage(image);
        if (old != null) {
            old.dispose();
        }
    }
}
