package org.queuecheck.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Set;

/** A serialized value, and those of its classes that executors do not have. */
final class Parcel {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Set<Class<?>> classes = new LinkedHashSet<>();

  private Parcel() {}

  static Parcel of(Object value) {
    var parcel = new Parcel();
    try (var out =
        new ObjectOutputStream(parcel.bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object part) throws IOException {
            return part instanceof Record record && !(part instanceof Serializable)
                ? new PackedRecord(record)
                : part;
          }

          @Override
          protected void annotateClass(Class<?> type) {
            if (!type.isArray()
                && type.getClassLoader() != null
                && !ShippedClasses.isInstalled(type.getName())) {
              parcel.classes.add(type);
            }
          }
        }) {
      out.writeObject(value);
    } catch (NotSerializableException refused) {
      throw new IllegalArgumentException(
          "SparkWorkers: a value cannot be sent between machines ("
              + refused.getMessage()
              + "). All that a distribution holds or a lambda captures must be Serializable.",
          refused);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
    return parcel;
  }

  // As with any serialized value, only the caller knows the type that was packed.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T open(byte[] bytes, ClassLoader loader) {
    try (var in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            try {
              return Class.forName(type.getName(), false, loader);
            } catch (ClassNotFoundException primitive) {
              return super.resolveClass(type);
            }
          }
        }) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException unreadable) {
      throw new IllegalStateException(
          "SparkWorkers: a value cannot be read (" + unreadable + "). Add its jar to --jars.",
          unreadable);
    }
  }

  byte[] bytes() {
    return bytes.toByteArray();
  }

  Set<Class<?>> classes() {
    return classes;
  }

  /** The loader of the user's classes in the value, which can read the replies to it. */
  ClassLoader loader() {
    return classes.stream().findFirst().orElse(Parcel.class).getClassLoader();
  }
}
