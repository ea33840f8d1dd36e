package org.panelwright.ui.start;

import java.nio.file.Path;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.InputException;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.look.Icon;

/** Makes a design from a board, its parts and a template, and opens it. */
public final class NewPanelWizard extends Wizard implements INewWizard {
    private final NewPanelPage questions = new NewPanelPage();
    private IWorkbench workbench;

    public static void open(IWorkbenchPage page) {
        NewPanelWizard wizard = new NewPanelWizard();
        wizard.init(page.getWorkbenchWindow().getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(page.getWorkbenchWindow().getShell(), wizard).open();
    }

    @Override
    public void init(IWorkbench owner, IStructuredSelection selection) {
        workbench = owner;
        setWindowTitle("New Panel");
        setDefaultPageImageDescriptor(Icon.BANNER.descriptor());
    }

    @Override
    public void addPages() {
        addPage(questions);
    }

    @Override
    public boolean performFinish() {
        if (!questions.validate()) {
            return false;
        }
        Path file = questions.file();
        try {
            AtomicFile.write(file, questions.answers().text());
        } catch (InputException e) {
            questions.setErrorMessage(Designs.sentence(e.getMessage()));
            return false;
        }
        Designs.open(workbench.getActiveWorkbenchWindow().getActivePage(), file);
        return true;
    }
}
