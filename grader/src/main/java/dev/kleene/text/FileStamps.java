package dev.kleene.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** How some files looked at one time, to tell cheaply whether any has changed since. */
public record FileStamps(Map<Path, String> stamps) {
  public static final FileStamps NONE = new FileStamps(Map.of());

  /** With more files as they look now. They need not exist. */
  public FileStamps and(Collection<Path> files) {
    Map<Path, String> all = new HashMap<>(stamps);
    files.forEach(file -> all.computeIfAbsent(file, FileStamps::stamp));
    return new FileStamps(all);
  }

  /** False if no file is known. */
  public boolean areCurrent() {
    return !stamps.isEmpty()
        && stamps.entrySet().stream()
            .allMatch(each -> stamp(each.getKey()).equals(each.getValue()));
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.lastModifiedTime() + " " + now.size() + " " + now.fileKey();
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
