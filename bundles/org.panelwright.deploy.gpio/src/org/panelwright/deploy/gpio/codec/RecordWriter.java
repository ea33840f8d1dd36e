package org.panelwright.deploy.gpio.codec;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.panelwright.machine.Values;
import org.panelwright.machine.VariableId;
import org.panelwright.pixels.Bitmap;

/** Writes a value of one of the {@link Shapes}. A bitmap or a path that recurs is written once. */
public final class RecordWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<Bitmap, Integer> bitmaps = new HashMap<>();
    private final Map<Path, Integer> paths = new HashMap<>();

    private RecordWriter() {}

    public static <T> byte[] write(Class<T> type, T value) {
        RecordWriter writer = new RecordWriter();
        try {
            writer.value(type, value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot write a " + type, e);
        }
        return writer.out.toByteArray();
    }

    private void value(Type type, Object value) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            collection(generic, value);
            return;
        }

        Class<?> declared = (Class<?>) type;
        if (Shapes.PLAIN.contains(declared)) {
            plain(value);
        } else if (declared.isEnum()) {
            number(((Enum<?>) value).ordinal());
        } else if (declared.isRecord()) {
            for (RecordComponent component : Shapes.components(declared)) {
                value(component.getGenericType(), component.getAccessor().invoke(value));
            }
        } else {
            List<Class<?>> cases = Shapes.cases(declared);
            Class<?> actual = cases.stream()
                    .filter(each -> each.isInstance(value))
                    .findFirst()
                    .orElseThrow();
            number(cases.indexOf(actual));
            value(actual, value);
        }
    }

    private void collection(ParameterizedType type, Object value) throws ReflectiveOperationException {
        Type[] arguments = type.getActualTypeArguments();
        if (value instanceof Map<?, ?> map) {
            number(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                value(arguments[0], entry.getKey());
                value(arguments[1], entry.getValue());
            }
        } else if (!Shapes.isLeftOut(type)) {
            Collection<?> elements =
                    value instanceof Optional<?> optional ? optional.stream().toList() : (Collection<?>) value;
            number(elements.size());
            for (Object element : elements) {
                value(arguments[0], element);
            }
        }
    }

    private void plain(Object value) {
        if (value instanceof Number whole) {
            number(whole.longValue());
        } else if (value instanceof Boolean flag) {
            number(flag ? 1 : 0);
        } else if (value instanceof Duration duration) {
            number(duration.toNanos());
        } else if (value instanceof Values values) {
            number(values.size());
            IntStream.range(0, values.size()).forEach(i -> number(values.get(new VariableId(i))));
        } else if (value instanceof Bitmap bitmap) {
            once(bitmaps, bitmap, this::pixels);
        } else if (value instanceof Path path) {
            once(paths, path, first -> text(first.toString()));
        } else {
            text((String) value);
        }
    }

    private <T> void once(Map<T, Integer> known, T value, Consumer<T> writer) {
        Integer index = known.putIfAbsent(value, known.size());
        number(index == null ? known.size() - 1 : index);
        if (index == null) {
            writer.accept(value);
        }
    }

    private void pixels(Bitmap bitmap) {
        int width = bitmap.size().width();
        int count = width * bitmap.size().height();
        number(width);
        number(bitmap.size().height());
        BitSet ink = new BitSet(count);
        for (int i = 0; i < count; i++) {
            ink.set(i, bitmap.ink(i % width, i / width));
        }
        out.writeBytes(Arrays.copyOf(ink.toByteArray(), (count + 7) / 8));
    }

    private void text(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        number(bytes.length);
        out.writeBytes(bytes);
    }

    /** Seven bits a byte, the lowest first. */
    private void number(long number) {
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.write((int) rest & 0x7F | 0x80);
        }
        out.write((int) rest);
    }
}
