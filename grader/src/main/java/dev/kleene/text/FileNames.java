package dev.kleene.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.text.Normalizer;

/** File names as their owners typed them, whatever the locale and the file system. */
public final class FileNames {
  private FileNames() {}

  /** The last part of {@code path}; empty for a root. */
  public static String of(Path path) {
    Path last = path.getFileName();
    String name = last == null ? "" : last.toString();
    if (name.indexOf('\uFFFD') >= 0) {
      // In the C locale the JDK decodes names as ASCII, but their bytes survive in the URI.
      String whole = path.toUri().getRawPath().replaceFirst("/$", "");
      String escaped = whole.substring(whole.lastIndexOf('/') + 1).replace("+", "%2B");
      byte[] bytes = URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1);
      name = new String(bytes, UTF_8);
      if (name.indexOf('\uFFFD') >= 0) {
        // As unzip leaves them. Two students' names must not become the same row of marks.
        name = new String(bytes, CodePage.ofNames(bytes).charset());
      }
    }
    return name.chars().allMatch(c -> c < 0x80)
        ? name
        : Unicode.normalized(name, Normalizer.Form.NFC);
  }

  /** Whether a file or folder of this name is left by a program, not put there by a person. */
  public static boolean isLitter(String name) {
    return name.startsWith(".")
        || name.startsWith("~$")
        || name.equals("__MACOSX")
        || name.equalsIgnoreCase("Thumbs.db")
        || name.equalsIgnoreCase("desktop.ini");
  }
}
