package org.panelwright.deploy.gpio.linux;

import java.util.Optional;
import java.util.function.Consumer;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.driver.Hardware;
import org.panelwright.deploy.gpio.driver.Rig;
import org.panelwright.deploy.gpio.wiring.Wiring;

/** A panel wired to this machine. */
public final class LinuxRig implements Rig {
    private final LinuxHardware hardware;
    private final Optional<RefreshProcess> refresh;

    public LinuxRig(Wiring wiring, Consumer<String> notes) throws DeployException {
        hardware = LinuxHardware.open();
        refresh = wiring.lcd36x24().isPresent()
                ? Optional.of(new RefreshProcess(wiring.lcd36x24().get(), notes))
                : Optional.empty();
    }

    @Override
    public Hardware hardware() {
        return hardware;
    }

    @Override
    public void offer(byte[] picture) throws DeployException {
        refresh.orElseThrow().offer(picture);
    }

    @Override
    public void check() throws DeployException {
        if (refresh.isPresent()) {
            refresh.get().check();
        }
    }

    @Override
    public void close() {
        refresh.ifPresent(RefreshProcess::close);
        hardware.close();
    }
}
