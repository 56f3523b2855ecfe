package org.queuecheck.spark;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record that is not serializable, such as a model's start state, as its components. */
final class PackedRecord implements Serializable {
  private final Class<?> type;
  private final @Nullable Object[] values;

  PackedRecord(Record record) throws IOException {
    type = record.getClass();
    RecordComponent[] components = type.getRecordComponents();
    values = new Object[components.length];
    try {
      for (int i = 0; i < values.length; i++) {
        Method accessor = components[i].getAccessor();
        accessor.setAccessible(true);
        values[i] = accessor.invoke(record);
      }
    } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
      throw new NotSerializableException(type.getName());
    }
  }

  private Object readResolve() throws ObjectStreamException {
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException refused) {
      throw new InvalidObjectException(type.getName() + " cannot be rebuilt: " + refused);
    }
  }
}
