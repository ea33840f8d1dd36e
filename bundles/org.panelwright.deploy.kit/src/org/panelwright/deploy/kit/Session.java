package org.panelwright.deploy.kit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.protocol.KitCommand;
import org.panelwright.deploy.kit.protocol.KitConnection;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.protocol.KitReport;

/** A connection to a running kit whose listener hears the reports and the user's own commands, but no housekeeping. */
final class Session implements AutoCloseable {
    private final KitConnection kit;
    private boolean userIsTalking;
    private boolean announced;

    Session(Link link, KitEvent.Listener listener, Progress progress) throws DeployException {
        // Reports that come while the kit is being identified wait, so that Connected is the first event.
        List<Runnable> early = new ArrayList<>();
        kit = KitConnection.open(link, progress, (time, event) -> {
            if (!announced && event instanceof KitReport) {
                early.add(() -> listener.hear(time, event));
            } else if (userIsTalking || event instanceof KitReport) {
                listener.hear(time, event);
            }
        });
        listener.hear(Duration.ZERO, new KitEvent.Connected(kit.port(), kit.identity()));
        announced = true;
        early.forEach(Runnable::run);
        if (kit.hasStoppedKit()) {
            kit.reboot();
        }
    }

    void execute(DirectCommand direct) throws DeployException {
        KitCommand command = direct.on(kit.board());
        if (command.mayWrite()) {
            voidFingerprint();
        }
        userIsTalking = true;
        try {
            kit.execute(command);
        } finally {
            userIsTalking = false;
        }
    }

    void listen(Duration time) throws DeployException {
        kit.listen(time);
    }

    /** After a write by hand the kit no longer holds what its fingerprint says. */
    private void voidFingerprint() throws DeployException {
        kit.disable();
        Optional<Mark> mark = Mark.find(kit, Optional.empty()).filter(found -> !found.isVoid());
        if (mark.isPresent()) {
            kit.write(mark.get().slot(), mark.get().voided().image().toBytes());
        }
        kit.reboot();
    }

    @Override
    public void close() {
        kit.close();
    }
}
