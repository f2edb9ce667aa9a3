package org.lectern.editor.json;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes records, maps and lists as JSON. Amounts go as text, which keeps them exact, and what is absent has no key. */
public final class PageJson {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            Stream.of(components).forEach(component -> component.getAccessor().setAccessible(true));
            return components;
        }
    };

    private PageJson() {}

    public static byte[] write(Object tree) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), bytes)) {
            write(tree, out);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A record cannot be read.", e);
        }
        return bytes.toByteArray();
    }

    private static void write(@Nullable Object value, JsonGenerator out) throws ReflectiveOperationException {
        if (value instanceof Record) {
            out.writeStartObject();
            for (RecordComponent component : COMPONENTS.get(value.getClass())) {
                write(component.getName(), component.getAccessor().invoke(value), out);
            }
            out.writeEndObject();
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getKey().toString(), entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof BigDecimal amount) {
            out.writeString(amount.stripTrailingZeros().toPlainString());
        } else if (value instanceof Number number) {
            out.writeNumber(number.longValue());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else {
            out.writeString(Objects.toString(value, null));
        }
    }

    private static void write(String key, @Nullable Object value, JsonGenerator out)
            throws ReflectiveOperationException {
        Object present = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        if (present != null) {
            write(present, out.writeName(key));
        }
    }
}
