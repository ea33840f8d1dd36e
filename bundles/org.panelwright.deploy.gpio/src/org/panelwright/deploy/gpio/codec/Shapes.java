package org.panelwright.deploy.gpio.codec;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.panelwright.machine.Values;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.pixels.Bitmap;

/**
 * The types that {@link RecordWriter} and {@link RecordReader} carry: records, sealed interfaces, enums, collections and a
 * few plain values. The declared type decides what is read, so the bytes can never name a class.
 */
public final class Shapes {
    static final Set<Class<?>> PLAIN = Set.of(
            int.class,
            Integer.class,
            Byte.class,
            long.class,
            boolean.class,
            String.class,
            Duration.class,
            Path.class,
            Bitmap.class,
            Values.class);

    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };
    private static final ClassValue<List<Class<?>>> CASES = new ClassValue<>() {
        @Override
        protected List<Class<?>> computeValue(Class<?> type) {
            return Arrays.stream(type.getPermittedSubclasses())
                    .sorted(Comparator.comparing(Class::getName))
                    .toList();
        }
    };

    private Shapes() {}

    /** Equal in two programs only if they write these types alike. */
    public static String fingerprint(Class<?>... roots) {
        Map<String, String> shapes = new TreeMap<>();
        Arrays.stream(roots).forEach(root -> describe(root, shapes));
        CRC32 sum = new CRC32();
        sum.update(shapes.toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    static List<RecordComponent> components(Class<?> record) {
        return COMPONENTS.get(record);
    }

    static List<Class<?>> cases(Class<?> sealed) {
        return CASES.get(sealed);
    }

    /** A board has no use for a design's scenarios. */
    static boolean isLeftOut(ParameterizedType type) {
        return type.getActualTypeArguments()[0] == Scenario.class;
    }

    private static void describe(Type type, Map<String, String> shapes) {
        if (type instanceof ParameterizedType generic) {
            if (!isLeftOut(generic)) {
                Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> describe(argument, shapes));
            }
        } else if (type instanceof Class<?> plain && !PLAIN.contains(plain) && !shapes.containsKey(plain.getName())) {
            if (plain.isEnum()) {
                shapes.put(
                        plain.getName(),
                        Arrays.stream(plain.getEnumConstants())
                                .map(constant -> ((Enum<?>) constant).name())
                                .toList()
                                .toString());
                return;
            }
            if (!plain.isRecord() && !plain.isSealed()) {
                throw new IllegalArgumentException(plain + " cannot be written");
            }
            List<? extends Type> parts = plain.isRecord()
                    ? components(plain).stream()
                            .map(RecordComponent::getGenericType)
                            .toList()
                    : cases(plain);
            shapes.put(
                    plain.getName(),
                    parts.stream().map(Type::getTypeName).toList().toString());
            parts.forEach(part -> describe(part, shapes));
        }
    }
}
