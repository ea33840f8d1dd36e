package org.panelwright.ui.deploy.monitor;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.protocol.KitReport;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.simulator.api.Mirror;

/** Keeps the simulator showing the monitored kit, for as long as that is wanted and the design is for that kit. */
final class Reflection {
    private final IntConsumer press;
    private final Runnable stopped;
    /** The last picture that each switch reported, for a mirror that starts later. */
    private final Map<Integer, KitReport.Shown> shown = new TreeMap<>();

    private Optional<Open> open = Optional.empty();
    private Optional<KitDesign> kitDesign = Optional.empty();

    /**
     * @param press hears the number of a switch that is clicked in the simulator
     * @param stopped hears that the mirror was ended from the simulator's side
     */
    Reflection(IntConsumer press, Runnable stopped) {
        this.press = press;
        this.stopped = stopped;
    }

    void show(OpenDesign design, KitDesign content, String status) {
        if (open.filter(each -> each.design == design).isEmpty()) {
            stop();
            open = Optional.of(new Open(design, status));
        }
        kitDesign = Optional.of(content);
        open.get().mirror.status(status);
        shown.values().forEach(this::reflect);
    }

    void stop() {
        Optional<Open> ending = open;
        open = Optional.empty();
        ending.ifPresent(each -> each.mirror.close());
    }

    void hear(KitEvent event) {
        if (event instanceof KitEvent.Connected) {
            shown.clear();
        } else if (event instanceof KitReport.OfSwitch report) {
            if (report instanceof KitReport.Shown picture) {
                shown.put(picture.switchNumber(), picture);
            }
            reflect(report);
        }
    }

    private void reflect(KitReport.OfSwitch report) {
        open.ifPresent(each -> kitDesign.orElseThrow().reflect(report, each.mirror));
    }

    private final class Open implements Mirror.Owner {
        private final OpenDesign design;
        private final Mirror mirror;

        Open(OpenDesign design, String status) {
            this.design = design;
            mirror = Mirror.start(design, status, this);
        }

        @Override
        public void touched(String module, boolean down) {
            int number = kitDesign.orElseThrow().names().switches().indexOf(module) + 1;
            if (down && number > 0) {
                press.accept(number);
            }
        }

        @Override
        public void ended() {
            if (open.equals(Optional.of(this))) {
                open = Optional.empty();
                stopped.run();
            }
        }
    }
}
