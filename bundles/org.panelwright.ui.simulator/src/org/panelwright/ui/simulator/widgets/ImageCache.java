package org.panelwright.ui.simulator.widgets;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.panelwright.pixels.Raster;
import org.panelwright.ui.api.RasterImages;

/** The images that a control has drawn lately, up to a total area. They are freed with the control. */
public final class ImageCache<K> {
    private static final long MOST_POINTS = 3_000_000;
    private static final int MOST_IMAGES = 600;

    private final Map<K, Image> images = new LinkedHashMap<>(16, 0.75f, true);
    private final Control owner;
    private final BiFunction<K, Integer, Raster> painter;
    private long points;

    /** @param painter gives the raster for a key, with so many pixels to a point */
    public ImageCache(Control owner, BiFunction<K, Integer, Raster> painter) {
        this.owner = owner;
        this.painter = painter;
        owner.addListener(SWT.Dispose, event -> images.values().forEach(Image::dispose));
    }

    /** The image may be freed by the next call, so it is to be drawn and not kept. */
    public Image get(K key) {
        Image image = images.get(key);
        if (image == null) {
            Iterator<Image> eldest = images.values().iterator();
            while (points > MOST_POINTS || images.size() >= MOST_IMAGES) {
                Image old = eldest.next();
                eldest.remove();
                points -= area(old);
                old.dispose();
            }
            image = RasterImages.of(owner.getDisplay(), density -> painter.apply(key, density));
            images.put(key, image);
            points += area(image);
        }
        return image;
    }

    private static long area(Image image) {
        return (long) image.getBounds().width * image.getBounds().height;
    }
}
