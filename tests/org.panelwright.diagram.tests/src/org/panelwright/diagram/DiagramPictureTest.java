package org.panelwright.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.pixels.Rgb;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

class DiagramPictureTest {
    @Test
    void theUsersWordsStayTextInAnSvg() throws IOException, SAXException, ParserConfigurationException {
        Scene scene = Samples.scene(Samples.diagram(Samples.HEAD + """
                var n 0..2
                state A { on press if n < 2 -> 日本 }
                state 日本 {}
                menu B { item "</text>&\u0001" -> A }
                """));
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(new DiagramPicture(scene, false).svg()))
                .getElementsByTagName("text");
        List<String> texts = IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
        assertTrue(
                texts.containsAll(List.of("日本", "if n < 2", "</text>&\uFFFD", "left starts here")), texts.toString());
    }

    @Test
    void aPngShowsEachFaceWhereItsCardIs() throws IOException {
        Scene scene = Samples.scene(Samples.diagram("panel P on s0205 switch a starts A state A { backlight green }"));
        BufferedImage dark = ImageIO.read(new ByteArrayInputStream(new DiagramPicture(scene, true).png(2)));
        BufferedImage light = ImageIO.read(new ByteArrayInputStream(new DiagramPicture(scene, false).png(1)));
        assertEquals(2 * light.getWidth(), dark.getWidth());
        Rgb middle = Rgb.of(dark.getRGB(dark.getWidth() / 2, dark.getHeight() / 2));
        assertTrue(middle.green() > 200 && middle.red() < 100, middle.toString());
        assertTrue(Rgb.of(dark.getRGB(0, 0)).red() < 60
                && Rgb.of(light.getRGB(0, 0)).red() > 200);
    }
}
