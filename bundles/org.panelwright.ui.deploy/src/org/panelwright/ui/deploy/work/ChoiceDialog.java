package org.panelwright.ui.deploy.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.panelwright.deploy.Endpoint;
import org.panelwright.ui.api.Designs;

/** Asks which device to use, before anything is sent to any. With no kit plugged in, Enter takes the virtual one. */
final class ChoiceDialog extends Dialog {
    private static final int LOOK_AGAIN = IDialogConstants.CLIENT_ID;
    private static final int WIDTH = 460;

    private final Destination.Found found;
    private final Runnable lookAgain;
    private final List<Destination> offered;
    private final List<Button> radios = new ArrayList<>();
    private Button other;
    private Combo port;
    private Button remember;
    private Optional<Destination> chosen = Optional.empty();

    ChoiceDialog(Destination.Found found, Runnable lookAgain) {
        super(PlatformUI.getWorkbench().getModalDialogShellProvider());
        this.found = found;
        this.lookAgain = lookAgain;
        offered = found.destinations().stream()
                .filter(each -> !each.is(Endpoint.Kind.OTHER))
                .sorted(Comparator.comparing(each -> each.endpoint().kind()))
                .toList();
    }

    Optional<Destination> ask() {
        if (open() == LOOK_AGAIN) {
            lookAgain.run();
        }
        return chosen;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(hasKits() ? "Choose a Kit" : "No Kit Found");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        GridDataFactory row = GridDataFactory.fillDefaults().span(2, 1);
        Label question = new Label(area, SWT.WRAP);
        boolean hasVirtual = offered.stream().anyMatch(each -> each.is(Endpoint.Kind.VIRTUAL));
        question.setText(
                hasKits()
                        ? "Several kits are plugged in. Which one do you mean?"
                        : String.join(" ", found.problems()) + "No kit is plugged in. Plug one in and look again"
                                + (hasVirtual ? ", or try the virtual kit, which needs no hardware." : "."));
        row.copy().hint(WIDTH, SWT.DEFAULT).applyTo(question);
        for (Destination destination : offered) {
            Button radio = new Button(area, SWT.RADIO);
            radio.setText(LegacyActionTools.escapeMnemonics(describe(destination)));
            row.applyTo(radio);
            radios.add(radio);
        }
        other = new Button(area, SWT.RADIO);
        other.setText("Another &port:");
        other.addListener(SWT.Selection, event -> check());
        port = new Combo(area, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(port);
        others().forEach(destination -> port.add(destination.endpoint().id()));
        port.addListener(SWT.Modify, event -> {
            radios.forEach(radio -> radio.setSelection(false));
            other.setSelection(true);
            check();
        });
        remember = new Button(area, SWT.CHECK);
        remember.setText("&Always use this one (Panel > Flash Options changes it)");
        row.copy().indent(0, 6).applyTo(remember);
        (radios.isEmpty() ? other : radios.get(0)).setSelection(true);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, LOOK_AGAIN, "&Look Again", false);
        createButton(parent, IDialogConstants.OK_ID, "Continue", true).setFocus();
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        check();
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == IDialogConstants.OK_ID) {
            chosen = selection();
            chosen.filter(each -> remember.getSelection())
                    .ifPresent(each -> Settings.save(
                            each.target(),
                            Settings.of(each.target())
                                    .withEndpoint(each.endpoint().id())));
        }
        setReturnCode(id);
        close();
    }

    private void check() {
        getButton(IDialogConstants.OK_ID).setEnabled(selection().isPresent());
    }

    private Optional<Destination> selection() {
        String typed = port.getText().strip();
        if (other.getSelection()) {
            return others().filter(each -> each.endpoint().id().equals(typed))
                    .findFirst()
                    .or(() -> typed.isEmpty()
                            ? Optional.empty()
                            : Optional.of(Destination.named(found.targets().get(0), typed)));
        }
        return radios.stream()
                .filter(Button::getSelection)
                .findFirst()
                .map(radio -> offered.get(radios.indexOf(radio)));
    }

    private Stream<Destination> others() {
        return found.destinations().stream().filter(each -> each.is(Endpoint.Kind.OTHER));
    }

    private boolean hasKits() {
        return offered.stream().anyMatch(each -> each.is(Endpoint.Kind.RECOGNISED));
    }

    private static String describe(Destination destination) {
        Endpoint endpoint = destination.endpoint();
        String sentence = Designs.sentence(endpoint.description());
        return destination.is(Endpoint.Kind.VIRTUAL)
                ? sentence.replaceFirst("\\.$", "")
                : endpoint.id() + "  (" + endpoint.description() + ")";
    }
}
