package org.panelwright.pixels.image;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Size;
import org.panelwright.pixels.source.Source;

/** An SVG drawing. It may use nothing outside its own file, so that it looks the same on every machine. */
record Svg(Source source, SVGDocument document, Size size) implements Artwork {
    private static final int OVERSAMPLING = 8;
    private static final int DEEPEST = 100;
    private static final int MOST_ELEMENTS = 50_000;

    /** Held here because a logger that nobody holds forgets its level. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("com.github.weisj.jsvg");

    static boolean isMarkup(Source source) {
        return text(source).startsWith("<");
    }

    private static String text(Source source) {
        try {
            return TextFile.decode(Path.of(source.name()), source.bytes())
                    .text()
                    .strip();
        } catch (InputException e) {
            return "";
        }
    }

    static Artwork decode(Source source) throws PictureException {
        LIBRARY_LOG.setLevel(Level.OFF);
        String text = text(source);
        if (text.contains("<!ENTITY")) {
            throw source.unsupported("declares XML entities, which are not read", "save it as plain SVG");
        }
        XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            inspect(xml.createXMLStreamReader(new StringReader(text)), source);
        } catch (XMLStreamException e) {
            throw source.corrupt("is not well-formed XML"
                    + (e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNumber()));
        }
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_ALL)
                .documentLimits(new DocumentLimits(2 * DEEPEST, 15, MOST_ELEMENTS))
                .build();
        SVGDocument document =
                new SVGLoader().load(() -> xml.createXMLEventReader(new StringReader(text)), null, context);
        if (document == null) {
            throw source.unsupported(
                    "is not a valid SVG drawing, or reuses its parts too often", "simplify it, or save it as PNG");
        }
        double width = Math.ceil(document.size().width - 0.01);
        double height = Math.ceil(document.size().height - 0.01);
        if (!(width > 0 && height > 0)) {
            throw source.corrupt("has no width or no height");
        }
        // A drawing's units are free, so a vast one is merely counted in larger ones.
        double unit = Math.max(1, Math.max(width, height) / 16_384);
        return new Svg(source, document, new Size((int) Math.max(1, width / unit), (int) Math.max(1, height / unit)));
    }

    private static void inspect(XMLStreamReader reader, Source source) throws XMLStreamException, PictureException {
        int depth = 0;
        int elements = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (depth == 0 && !reader.getLocalName().equals("svg")) {
                    throw Decoder.unknown(source);
                }
                if (++depth > DEEPEST || ++elements > MOST_ELEMENTS) {
                    throw source.tooLarge(
                            "is past the limit of " + MOST_ELEMENTS + " elements, nested " + DEEPEST + " deep",
                            "simplify it, or save it as PNG");
                }
                inspectElement(reader, source);
            }
        }
    }

    private static void inspectElement(XMLStreamReader reader, Source source) throws PictureException {
        String name = reader.getLocalName();
        if (name.equals("text")) {
            throw source.unsupported(
                    "holds text, which would depend on the fonts of the machine",
                    "convert the text to paths, or add it as a text layer");
        }
        if (name.equals("image") || name.equals("feImage")) {
            throw source.unsupported(
                    "holds or links to another image", "use that image itself, or save the drawing as PNG");
        }
        String link = reader.getAttributeValue(null, "href");
        if (name.equals("use") && link != null && !link.strip().startsWith("#")) {
            throw source.unsupported("links to another file, which is not read", "copy that part into the drawing");
        }
    }

    @Override
    public Size proportions() {
        double unit = Math.max(document.size().width, document.size().height) / 1e6;
        return new Size(
                (int) Math.max(1, document.size().width / unit), (int) Math.max(1, document.size().height / unit));
    }

    @Override
    public List<Duration> delays() {
        return List.of(DEFAULT_DELAY);
    }

    @Override
    public boolean isPixelArt(int frame) {
        return false;
    }

    @Override
    public synchronized Patch sample(int frame, Size scaled, int left, int top, Size window) throws PictureException {
        BufferedImage image = new BufferedImage(
                window.width() * OVERSAMPLING, window.height() * OVERSAMPLING, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            // This is what "currentColor" means.
            graphics.setColor(Color.BLACK);
            graphics.scale(OVERSAMPLING, OVERSAMPLING);
            graphics.translate(-left, -top);
            graphics.scale(
                    scaled.width() / document.size().getWidth(),
                    scaled.height() / document.size().getHeight());
            graphics.clip(new ViewBox(document.size()));
            document.renderWithPlatform(NullPlatformSupport.INSTANCE, graphics, new ViewBox(document.size()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw source.unsupported("cannot be drawn", "simplify it, or save it as PNG");
        } finally {
            graphics.dispose();
        }
        return Patch.of(Plane.of(image), window, 0, 0, window);
    }
}
