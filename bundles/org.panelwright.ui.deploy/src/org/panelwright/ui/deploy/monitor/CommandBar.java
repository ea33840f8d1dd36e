package org.panelwright.ui.deploy.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The line above the log: connect, and type a command. Up and Down recall earlier ones. */
final class CommandBar {
    private final Button connect;
    private final Text text;
    private final Button send;
    private final List<String> history = new ArrayList<>();
    private int recalled;

    /** @param sender says whether it took the command; one that it did not stays for mending */
    CommandBar(Composite parent, Runnable toggle, Predicate<String> sender) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 3)
                .spacing(4, 0)
                .applyTo(bar);
        connect = new Button(bar, SWT.PUSH);
        connect.setText("Disconnect");
        GridDataFactory.swtDefaults()
                .hint(connect.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(connect);
        connect.addListener(SWT.Selection, event -> toggle.run());
        text = new Text(bar, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(text);
        send = new Button(bar, SWT.PUSH);
        send.setText("Send");
        send.addListener(SWT.Selection, event -> submit(sender));
        text.addListener(SWT.DefaultSelection, event -> submit(sender));
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
                event.doit = false;
                recall(event.keyCode == SWT.ARROW_UP ? -1 : 1);
            }
        });
    }

    void show(boolean connected) {
        connect.setText(connected ? "Disconnect" : "Connect");
        text.setMessage(
                connected
                        ? "A command such as: backlight red green.  Type help for the list."
                        : "Connect to follow a running kit and send it commands.");
        send.setEnabled(connected);
    }

    void setFocus() {
        text.setFocus();
    }

    private void submit(Predicate<String> sender) {
        String line = text.getText().strip();
        if (!line.isEmpty() && sender.test(line)) {
            history.remove(line);
            history.add(line);
            recalled = history.size();
            text.setText("");
        }
    }

    private void recall(int step) {
        recalled = Math.max(0, Math.min(history.size(), recalled + step));
        text.setText(recalled == history.size() ? "" : history.get(recalled));
        text.setSelection(text.getCharCount());
    }
}
