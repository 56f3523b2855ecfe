package org.queuecheck.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.ClassWriter;
import org.apache.xbean.asm9.commons.ClassRemapper;
import org.apache.xbean.asm9.commons.Remapper;

/**
 * Classes that travel with the tasks as they are in no submitted jar, such as those compiled in
 * memory.
 */
final class ShippedClasses extends ClassLoader {
  private static final ClassLoader INSTALLED = ShippedClasses.class.getClassLoader();

  private final Map<String, byte[]> files;

  ShippedClasses(Map<String, byte[]> files) {
    super(INSTALLED);
    this.files = files;
  }

  static boolean isInstalled(String name) {
    return INSTALLED.getResource(fileOf(name)) != null;
  }

  /**
   * The files, by class name, of these classes and of all that they refer to and executors lack.
   */
  static Map<String, byte[]> neededBy(Set<Class<?>> classes) {
    var files = new HashMap<String, byte[]>();
    classes.forEach(type -> gather(type.getName(), type.getClassLoader(), files));
    return files;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] file = files.get(name);
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, file, 0, file.length);
  }

  private static void gather(String name, ClassLoader loader, Map<String, byte[]> files) {
    if (files.containsKey(name) || isInstalled(name)) {
      return;
    }
    try (InputStream in = loader.getResourceAsStream(fileOf(name))) {
      // A library may refer to optional classes that are absent here too.
      if (in != null) {
        byte[] file = in.readAllBytes();
        files.put(name, file);
        references(file).forEach(other -> gather(other, loader, files));
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static Set<String> references(byte[] file) {
    var names = new HashSet<String>();
    var recorder =
        new Remapper() {
          @Override
          public String map(String internalName) {
            names.add(internalName.replace('/', '.'));
            return internalName;
          }
        };
    new ClassReader(file).accept(new ClassRemapper(new ClassWriter(0), recorder), 0);
    return names;
  }

  private static String fileOf(String name) {
    return name.replace('.', '/') + ".class";
  }
}
