package org.panelwright.exchange.design;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.exchange.content.KitRecords;
import org.panelwright.exchange.disk.FileNames;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.BitmapFiles;

/** The image files of an imported design, one for each distinct picture. */
final class ImageFolder {
    private final Map<Bitmap, String> paths = new HashMap<>();
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    /** @param names what each address is called, where it has a name */
    ImageFolder(FlashImage content, Map<Address, String> names, Collection<Run> runs, String stem) {
        String folder = FileNames.safe(stem, "panel") + "-images/";
        Naming naming = new Naming();
        // An S02G1's all-ink picture reads as erased, but a state has to show something.
        SortedSet<Address> shown = new TreeSet<>(content.allImages().keySet());
        runs.stream().flatMap(Run::addresses).forEach(shown::add);
        for (Address address : shown) {
            PackedImage image = content.shownImage(address);
            if (KitRecords.isPlain(image)) {
                paths.computeIfAbsent(image.toBitmap(), picture -> {
                    String name = FileNames.safe(names.getOrDefault(address, ""), address.toString());
                    String path = folder + naming.unique(name) + ".png";
                    files.put(path, BitmapFiles.png(picture));
                    return path;
                });
            }
        }
    }

    /** The picture as the design writes it. */
    String reference(Bitmap picture) {
        return "image " + Quoted.write(paths.get(picture));
    }

    Map<String, byte[]> files() {
        return files;
    }
}
