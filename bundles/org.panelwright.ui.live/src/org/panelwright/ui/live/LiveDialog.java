package org.panelwright.ui.live;

import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.panelwright.ui.api.Theme;

/** Asks where the modules are wired. It is shown every time, since pins are about to be driven. */
final class LiveDialog extends Dialog {
    private static final int INDENT = 24;
    private static final int WIDTH_IN_CHARACTERS = 64;

    private final String panel;
    private LiveSettings settings = LiveSettings.recall();
    private Button remote;
    private Text host;
    private Text program;
    private Text pins;
    private Button keepRunning;
    private Label hint;

    private LiveDialog(Shell parent, String panel) {
        super(parent);
        this.panel = panel;
    }

    static Optional<LiveSettings> ask(Shell parent, String panel) {
        LiveDialog dialog = new LiveDialog(parent, panel);
        if (dialog.open() != OK) {
            return Optional.empty();
        }
        dialog.settings.remember();
        return Optional.of(dialog.settings);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Go Live");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(16, 14)
                .spacing(10, 8)
                .applyTo(area);
        GridDataFactory across = GridDataFactory.fillDefaults().span(2, 1).grab(true, false);
        Label question = new Label(area, SWT.NONE);
        question.setText("Where are the modules of " + panel + " wired?");
        across.applyTo(question);
        Button local = button(area, SWT.RADIO, "On &this computer", !settings.remote());
        remote = button(area, SWT.RADIO, "On a &board, reached through ssh", settings.remote());
        host = field(area, "&Host:", settings.host(), "pi@desk.local", INDENT);
        program = field(area, "&Command:", settings.program(), "~/panelwright/panelwright", INDENT);
        across.copy().indent(0, 4).applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
        pins = field(area, "&Pins file:", settings.pins(), "Optional: replaces the design's wiring", 0);
        keepRunning = button(
                area,
                SWT.CHECK,
                "&Keep the panel running if the link drops or the editor closes",
                settings.keepRunning());
        hint = new Label(area, SWT.WRAP);
        across.copy()
                .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), convertHeightInCharsToPixels(2))
                .applyTo(hint);
        Theme.keepColours(hint);
        (settings.remote() ? host : local).setFocus();
        remote.addListener(SWT.Selection, event -> {
            if (remote.getSelection() && host.getText().isEmpty()) {
                host.setFocus();
            }
        });
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Go Live", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        read();
        (settings.remote() ? host : getButton(IDialogConstants.OK_ID)).setFocus();
    }

    private Button button(Composite area, int style, String label, boolean chosen) {
        Button button = new Button(area, style);
        button.setText(label);
        button.setSelection(chosen);
        button.addListener(SWT.Selection, event -> read());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
        return button;
    }

    private Text field(Composite area, String name, String value, String example, int indent) {
        Label label = new Label(area, SWT.NONE);
        label.setText(name);
        GridDataFactory.swtDefaults().indent(indent, 0).applyTo(label);
        Text text = new Text(area, SWT.BORDER);
        text.setText(value);
        text.setMessage(example);
        text.addListener(SWT.Modify, event -> read());
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
        return text;
    }

    private void read() {
        if (getButton(IDialogConstants.OK_ID) == null) {
            return;
        }
        settings = new LiveSettings(
                remote.getSelection(),
                host.getText().strip(),
                program.getText().strip(),
                pins.getText().strip(),
                keepRunning.getSelection());
        host.setEnabled(settings.remote());
        program.setEnabled(settings.remote());
        Optional<String> problem = settings.problem();
        hint.setText(problem.orElse(
                settings.remote()
                        ? "ssh must log in without asking anything, as with a key. The command and the pins file are on the board."
                        : "Edits reach the modules as you type. A change of wiring waits until you save."));
        hint.setForeground(Theme.current()
                .colour(problem.isPresent() && !settings.host().isEmpty() ? Theme.Role.ERROR : Theme.Role.MUTED));
        getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
    }
}
