package org.panelwright.deploy.kit;

import java.util.List;
import java.util.Optional;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.DeployTarget;
import org.panelwright.deploy.Deployable;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Board;

/** Deploys to an S0205 or S02G1 kit by flashing it. */
public final class KitTarget implements DeployTarget {
    @Override
    public String name() {
        return "Engineering kit";
    }

    @Override
    public boolean serves(Board board) {
        return board.isKit();
    }

    @Override
    public List<Endpoint> endpoints() throws DeployException {
        return KitPorts.list();
    }

    @Override
    public FlashResult deploy(Deployable what, DeployOptions options, Progress progress)
            throws DeployException, InputException {
        FlashImage content = what.flash().orElseThrow(() -> new IllegalArgumentException("a kit needs a flash image"));
        try (Link link = KitPorts.open(options.endpoint(), Optional.of(content.board()))) {
            return Flasher.flash(link, content, options, Backup.defaultFolder(), progress);
        }
    }
}
