package org.panelwright.scenario;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;

/** Writes test reports in the XML that build servers read. */
public final class JUnitXml {
    private JUnitXml() {}

    /** @param broken the errors of each design that could not be run, which count as one failed test */
    public static String write(List<TestReport> reports, Map<Path, List<Diagnostic>> broken, Path directory) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            start(xml, 0, "testsuites");
            for (TestReport report : reports) {
                suite(xml, report, directory);
            }
            for (Map.Entry<Path, List<Diagnostic>> design : broken.entrySet()) {
                String name = Place.wholeFile(design.getKey()).describe(directory);
                start(xml, 1, "testsuite", "name", name, "tests", "1", "failures", "0", "errors", "1");
                start(xml, 2, "testcase", "classname", name, "name", "compiles");
                detail(
                        xml,
                        "error",
                        design.getValue().get(0).problem(),
                        design.getValue().stream().map(each -> each.describe(directory)));
                xml.writeEndElement();
                end(xml, 1);
            }
            end(xml, 0);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string failed", e);
        }
        return text + "\n";
    }

    private static void suite(XMLStreamWriter xml, TestReport report, Path directory) throws XMLStreamException {
        String name = report.machine().name();
        start(
                xml,
                1,
                "testsuite",
                "name",
                name,
                "tests",
                "" + report.results().size(),
                "failures",
                "" + report.failures(),
                "errors",
                "0");
        for (TestReport.Result result : report.results()) {
            Place place = result.scenario().place();
            String seconds = BigDecimal.valueOf(result.took().toMillis(), 3).toPlainString();
            String file = Place.wholeFile(place.file()).describe(directory);
            start(
                    xml,
                    2,
                    "testcase",
                    "classname",
                    name,
                    "name",
                    result.scenario().title(),
                    "file",
                    file,
                    "line",
                    "" + place.line(),
                    "time",
                    seconds);
            if (result.failure().isPresent()) {
                Failure failure = result.failure().get();
                detail(
                        xml,
                        "failure",
                        failure.problem(),
                        Stream.concat(
                                Stream.of(failure.diagnostic().describe(directory)), failure.pictureRows().stream()));
            }
            xml.writeEndElement();
        }
        end(xml, 1);
    }

    private static void detail(XMLStreamWriter xml, String element, String message, Stream<String> lines)
            throws XMLStreamException {
        start(xml, 3, element, "message", message);
        xml.writeCharacters(legal(lines.collect(Collectors.joining("\n"))));
        xml.writeEndElement();
    }

    private static void start(XMLStreamWriter xml, int depth, String element, String... attributes)
            throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], legal(attributes[i + 1]));
        }
    }

    private static void end(XMLStreamWriter xml, int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }

    /** XML cannot hold most control characters, even escaped. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}&&[^\\t\\n]]", "\uFFFD");
    }
}
