package org.panelwright.deploy.gpio.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.codec.RecordReader;
import org.panelwright.deploy.gpio.driver.ChainPicture;
import org.panelwright.deploy.gpio.driver.Refresh;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.machine.Face;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.Bitmap;

/** Run on the fake kernel, this prints by how many bytes the heap grows in 500 rows with new pictures coming. */
public final class RefreshGarbage {
    /** With these the heap's use is exact to the byte, and nothing is ever collected. */
    public static final List<String> JVM_OPTIONS = List.of(
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:+UseEpsilonGC",
            "-XX:-UseTLAB",
            "-Xlog:disable",
            "-Xmx128m",
            "-Xint");

    private RefreshGarbage() {}

    public static void main(String[] args) throws IOException, DeployException {
        Wiring.Chain chain = RecordReader.read(Wiring.Chain.class, Files.readAllBytes(Path.of(args[0])));
        try (LinuxHardware hardware = LinuxHardware.open()) {
            Refresh refresh = new Refresh(hardware, chain);
            ChainPicture picture = new ChainPicture(chain.links().size());
            picture.put(0, new Face.Graphic(Bitmap.blank(Part.LCD36X24.size())), Colour.YELLOW.rgb());
            long grown = 0;
            // The first round loads classes.
            for (int round = 0; round < 2; round++) {
                long free = Runtime.getRuntime().freeMemory();
                for (int row = 0; row < 500; row++) {
                    refresh.offer(picture.bytes());
                    refresh.step();
                }
                grown = free - Runtime.getRuntime().freeMemory();
            }
            System.out.println("allocated " + grown + " bytes");
        }
    }
}
