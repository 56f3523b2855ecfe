package org.queuecheck.cli;

import java.nio.charset.StandardCharsets;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Turns a class's calls of Runtime.halt into calls of Runtime.exit. A halt runs no shutdown hook,
 * so {@link ExitGuard} could neither save the results nor overrule its exit code.
 */
final class Halts extends ClassVisitor {
  private boolean found;

  private Halts(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  /** The class file without such calls, which is the very same array if it had none. */
  static byte[] removedFrom(byte[] classFile) {
    if (!new String(classFile, StandardCharsets.ISO_8859_1).contains("halt")) {
      return classFile;
    }
    var writer = new ClassWriter(0);
    var halts = new Halts(writer);
    try {
      new ClassReader(classFile).accept(halts, 0);
    } catch (IllegalArgumentException | IndexOutOfBoundsException newerOrDamaged) {
      return classFile; // The JVM knows better whether it can be loaded.
    }
    return halts.found ? writer.toByteArray() : classFile;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String method, String type, boolean isInterface) {
        boolean halts = owner.equals("java/lang/Runtime") && method.equals("halt");
        found |= halts;
        super.visitMethodInsn(opcode, owner, halts ? "exit" : method, type, isInterface);
      }
    };
  }
}
