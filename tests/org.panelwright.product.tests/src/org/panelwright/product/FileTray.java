package org.panelwright.product;

import java.io.File;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Stands in for a file manager: a small window from which the PNG files in the home folder can be dragged. */
public final class FileTray implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        // A second window must not appear while the workbench is still activating its own, so it waits for a click.
        AtomicBoolean opened = new AtomicBoolean();
        Startup.await(display -> display.addFilter(SWT.MouseUp, event -> {
            if (!opened.getAndSet(true)) {
                open(display);
            }
        }));
    }

    @Override
    public void stop(BundleContext context) {}

    private static void open(Display display) {
        Shell tray = new Shell(display, SWT.ON_TOP | SWT.NO_TRIM | SWT.NO_FOCUS);
        tray.setLayout(new RowLayout());
        for (File file : new File(System.getenv("HOME")).listFiles((folder, name) -> name.endsWith(".png"))) {
            Label label = new Label(tray, SWT.BORDER);
            label.setText("File " + file.getName());
            DragSource source = new DragSource(label, DND.DROP_COPY | DND.DROP_MOVE);
            source.setTransfer(FileTransfer.getInstance());
            source.addListener(DND.DragSetData, event -> event.data = new String[] {file.getPath()});
        }
        tray.pack();
        tray.setLocation(20, display.getBounds().height - 100);
        tray.setVisible(true);
    }
}
