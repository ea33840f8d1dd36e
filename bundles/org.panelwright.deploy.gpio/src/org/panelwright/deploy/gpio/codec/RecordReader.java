package org.panelwright.deploy.gpio.codec;

import java.io.StreamCorruptedException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.panelwright.machine.Values;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** Reads what {@link RecordWriter} wrote, and trusts none of it. */
public final class RecordReader {
    private static final int DEEPEST = 1000;
    private static final int LONGEST_SIDE = 1024;

    private final ByteBuffer in;
    private final List<Bitmap> bitmaps = new ArrayList<>();
    private final List<Path> paths = new ArrayList<>();
    private final Map<Class<?>, Constructor<?>> constructors = new HashMap<>();

    private RecordReader(byte[] bytes) {
        in = ByteBuffer.wrap(bytes);
    }

    public static <T> T read(Class<T> type, byte[] bytes) throws StreamCorruptedException {
        try {
            RecordReader reader = new RecordReader(bytes);
            T value = type.cast(reader.value(type, 0));
            if (!reader.in.hasRemaining()) {
                return value;
            }
        } catch (BufferUnderflowException
                | IllegalArgumentException
                | ArithmeticException
                | ReflectiveOperationException e) {
            throw new StreamCorruptedException("a message is malformed");
        }
        throw new StreamCorruptedException("a message is longer than its content");
    }

    private Object value(Type type, int depth) throws ReflectiveOperationException {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("nested too deeply");
        }
        if (type instanceof ParameterizedType generic) {
            return collection(generic, depth + 1);
        }
        Class<?> declared = (Class<?>) type;
        if (Shapes.PLAIN.contains(declared)) {
            return plain(declared);
        }
        if (declared.isEnum()) {
            return declared.getEnumConstants()[below(declared.getEnumConstants().length)];
        }
        if (!declared.isRecord()) {
            return value(Shapes.cases(declared).get(below(Shapes.cases(declared).size())), depth);
        }
        List<RecordComponent> components = Shapes.components(declared);
        Object[] arguments = new Object[components.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = value(components.get(i).getGenericType(), depth + 1);
        }
        if (!constructors.containsKey(declared)) {
            constructors.put(
                    declared,
                    declared.getConstructor(
                            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new)));
        }
        return constructors.get(declared).newInstance(arguments);
    }

    private Object collection(ParameterizedType type, int depth) throws ReflectiveOperationException {
        Type[] arguments = type.getActualTypeArguments();
        Type raw = type.getRawType();
        int count = Shapes.isLeftOut(type) ? 0 : raw == Optional.class ? below(2) : count();
        if (raw == Map.class) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (int i = 0; i < count; i++) {
                map.put(value(arguments[0], depth), value(arguments[1], depth));
            }
            return Collections.unmodifiableMap(map);
        }
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            elements.add(value(arguments[0], depth));
        }
        return raw == Optional.class
                ? elements.stream().findFirst()
                : raw == Set.class ? Set.copyOf(elements) : List.copyOf(elements);
    }

    private Object plain(Class<?> type) {
        if (type == long.class) {
            return number();
        } else if (type == Byte.class) {
            return (byte) number();
        } else if (type == boolean.class) {
            return below(2) == 1;
        } else if (type == String.class) {
            return text();
        } else if (type == Duration.class) {
            return Duration.ofNanos(number());
        } else if (type == Values.class) {
            return Values.of(IntStream.range(0, count())
                    .map(i -> Math.toIntExact(number()))
                    .toArray());
        } else if (type == Bitmap.class) {
            return once(bitmaps, this::pixels);
        } else if (type == Path.class) {
            return once(paths, this::path);
        }
        return Math.toIntExact(number());
    }

    private <T> T once(List<T> known, Supplier<T> reader) {
        int index = below(known.size() + 1);
        if (index == known.size()) {
            known.add(reader.get());
        }
        return known.get(index);
    }

    /** A path only names a place in messages, so one that this system cannot spell is not worth refusing a design for. */
    private Path path() {
        String text = text();
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            return Path.of(text.replaceAll("[^\\w./-]", "_"));
        }
    }

    private Bitmap pixels() {
        Size size = new Size(below(LONGEST_SIDE), below(LONGEST_SIDE));
        BitSet ink = BitSet.valueOf(bytes((size.width() * size.height() + 7) / 8));
        return Bitmap.of(size, (x, y) -> ink.get(y * size.width() + x));
    }

    private String text() {
        return new String(bytes(count()), StandardCharsets.UTF_8);
    }

    private byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    /** Every element takes a byte at least, so no count can ask for more memory than the message earns. */
    private int count() {
        return below(in.remaining());
    }

    private int below(int limit) {
        long number = number();
        if (number < 0 || number >= limit) {
            throw new IllegalArgumentException("out of range");
        }
        return (int) number;
    }

    private long number() {
        long number = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
        throw new IllegalArgumentException("a number without end");
    }
}
