package org.panelwright.dsl.syntax;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.panelwright.machine.Durations;

/** Reads numbers, durations, colours and strings. Each refusal has the form "problem; remedy". */
public class PanelValueConverters extends AbstractDeclarativeValueConverterService {
    private static final BigInteger LARGEST = BigInteger.valueOf(1_000_000_000);
    private static final int MOST_DIGITS = 40;

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return converter(
                token -> Quoted.read(token)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "this string is not closed; end it with \" on the same line")),
                Quoted::write);
    }

    @ValueConverter(rule = "Number")
    public IValueConverter<Integer> number() {
        return converter(PanelValueConverters::readNumber, String::valueOf);
    }

    @ValueConverter(rule = "SignedNumber")
    public IValueConverter<Integer> signedNumber() {
        return number();
    }

    @ValueConverter(rule = "Time")
    public IValueConverter<Duration> time() {
        return converter(text -> Durations.parse(text.replace(" ", "")), Durations::describe);
    }

    @ValueConverter(rule = "SpacedTime")
    public IValueConverter<Duration> spacedTime() {
        return time();
    }

    @ValueConverter(rule = "RGB")
    public IValueConverter<Integer> rgb() {
        return converter(PanelValueConverters::readRgb, value -> String.format("#%06X", value));
    }

    private static Integer readNumber(String text) {
        String digits = text.replace(" ", "").toLowerCase(Locale.ROOT);
        if (digits.length() <= MOST_DIGITS) {
            BigInteger value = new BigInteger(digits.replace("0x", ""), digits.contains("0x") ? 16 : 10);
            if (value.abs().compareTo(LARGEST) <= 0) {
                return value.intValue();
            }
        }
        throw new IllegalArgumentException("this number is too large; the limit is " + LARGEST);
    }

    private static Integer readRgb(String text) {
        if (!text.matches("#\\p{XDigit}{6}")) {
            throw new IllegalArgumentException("'" + text + "' is not a colour; write six hex digits, as in #FF8000");
        }
        return Integer.parseInt(text.substring(1), 16);
    }

    private static <T> IValueConverter<T> converter(Function<String, T> reader, Function<T, String> writer) {
        return new IValueConverter<>() {
            @Override
            public T toValue(String text, INode node) {
                try {
                    return text == null ? null : reader.apply(text);
                } catch (IllegalArgumentException e) {
                    throw new ValueConverterException(e.getMessage(), node, null);
                }
            }

            @Override
            public String toString(T value) {
                return writer.apply(value);
            }
        };
    }
}
