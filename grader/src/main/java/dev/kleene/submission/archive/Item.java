package dev.kleene.submission.archive;

import dev.kleene.text.Unicode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A file or a folder, on disk or in a zip. */
public interface Item {
  /** A path that the user named, which reports will call {@code label}. */
  static Item of(Path path, String label) {
    return DiskItem.named(path, label);
  }

  String name();

  /** How reports name it: never an absolute path. */
  String label();

  /** How errors name it: from the path that the user typed. */
  String place();

  boolean isFolder();

  /** What a folder holds, in order of name, less litter such as {@code __MACOSX}. */
  List<Item> children() throws IOException;

  InputStream open() throws IOException;

  /** This file, with its content already at hand. */
  default Item holding(byte[] bytes) {
    return new MemoryItem(this, bytes);
  }

  /** The paths below this folder that Kleene has listed there as its own reports. */
  default Set<String> reports() throws IOException {
    return Set.of();
  }

  /** Whether this is that very file or folder on disk. */
  default boolean isAt(Path path) {
    return false;
  }

  /** The first {@code limit} bytes. */
  default byte[] head(int limit) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(limit);
    }
  }

  /** All the bytes, which may be that many megabytes at most. */
  default byte[] whole(int megabytes) throws IOException {
    // Measured first, so that a file which is too large never fills the heap.
    long size = 0;
    try (InputStream in = open()) {
      byte[] buffer = new byte[1 << 16];
      for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
        size += n;
        if (size > (long) megabytes << 20) {
          throw new IOException("it is larger than the limit of " + megabytes + " MB");
        }
      }
    }
    return head((int) size);
  }

  /** In lower case and without the dot; empty if there is none. */
  default String extension() {
    return extensionOf(name());
  }

  /** The name less its extension. */
  default String stem() {
    return isFolder() ? name() : stemOf(name());
  }

  default boolean isZip() {
    return !isFolder() && extension().equals("zip");
  }

  static String extensionOf(String name) {
    String last = Unicode.lowerCase(name.substring(name.lastIndexOf('.') + 1));
    boolean isExtension =
        last.length() < name.length()
            && !last.isEmpty()
            && last.length() <= 5
            && Character.isLetter(last.charAt(0));
    return isExtension ? last : "";
  }

  static String stemOf(String name) {
    return extensionOf(name).isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
  }
}
