package plaid.compiler.bundle;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the texts in a class file: its strings, and the names and descriptors that it uses. */
public final class ConstantPool {
  private static final int MAGIC_AND_VERSION = 8;

  private ConstantPool() {}

  /**
   * The tags are those of the JVM specification, section 4.4. A damaged file yields what it can.
   */
  public static List<String> texts(byte[] classFile) {
    List<String> texts = new ArrayList<>();
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile))) {
      in.skipNBytes(MAGIC_AND_VERSION);
      int count = in.readUnsignedShort();
      for (int index = 1; index < count; index++) {
        switch (in.readUnsignedByte()) {
          case 1 -> texts.add(in.readUTF());
          case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
          case 15 -> in.skipNBytes(3);
          case 5, 6 -> {
            in.skipNBytes(8);
            index++; // a long or a double takes two entries
          }
          default -> in.skipNBytes(4);
        }
      }
      return texts;
    } catch (IOException e) {
      return texts;
    }
  }
}
