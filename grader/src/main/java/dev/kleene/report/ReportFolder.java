package dev.kleene.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.kleene.text.Digest;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.ReportList;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The output folder. Reports are written into a hidden folder inside it and moved to their names
 * only by {@link #commit}, so a run that fails or is killed leaves the earlier ones whole. A hidden
 * list of what was written lets the next run replace or remove those files, and no other. Several
 * threads may write at once.
 */
public final class ReportFolder implements AutoCloseable {
  private static final String LIST = ReportList.NAME;
  private static final String STAGING = ".kleene-writing-";

  private static final Pattern DEVICE =
      Pattern.compile("(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\..*)?");
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_NAME = 64;

  private final Path folder;
  private final Path staging;
  private final Set<String> written = new ConcurrentSkipListSet<>();
  private final Set<String> retained = new ConcurrentSkipListSet<>();
  private final Set<String> adopted = new ConcurrentSkipListSet<>();

  /** Writes one report. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes one report that is not text. */
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private ReportFolder(Path folder, Path staging) {
    this.folder = folder;
    this.staging = staging;
  }

  /** Makes the folder if need be, and fails at once if it cannot be written. */
  public static ReportFolder open(Path folder) throws InputException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      removeLeftovers(folder);
      String prefix = STAGING + ProcessHandle.current().pid() + "-";
      return new ReportFolder(
          folder, Files.createDirectory(folder.resolve(prefix + System.nanoTime())));
    } catch (IOException e) {
      throw InputException.cannotBe("written", folder, e);
    }
  }

  /**
   * A file name, less its extension, for a student's or an exercise's id. It is safe in a path and
   * a URL, and no other id gets it, even on a disk that ignores letter case: an id that had to be
   * changed is followed by "~" and a digest of the whole id.
   */
  public static String safeName(String id) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < Math.min(id.length(), LONGEST_NAME); i++) {
      char c = id.charAt(i);
      boolean inner = i > 0 && i < id.length() - 1;
      boolean safe =
          c < 0x80 && (Character.isLetterOrDigit(c) || (inner && ".-_@".indexOf(c) >= 0));
      name.append(safe ? Character.toLowerCase(c) : '_');
    }
    if (name.isEmpty() || DEVICE.matcher(name).matches()) {
      name.insert(0, '_');
    }
    return id.contentEquals(name) ? id : name + "~" + Digest.of(id);
  }

  /** Writes a report in UTF-8. Its name is relative, with "/" after each folder. */
  public void write(String name, Content content) throws InputException {
    writeBytes(
        name,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }

  public void write(String name, byte[] bytes) throws InputException {
    stage(name, file -> Files.write(file, bytes));
  }

  public void writeBytes(String name, Bytes content) throws InputException {
    stage(
        name,
        file -> {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), BUFFER)) {
            content.writeTo(out);
          }
        });
  }

  /** Lets a report replace a file that is not listed, since it carries over what that holds. */
  public void adopt(String name) {
    adopted.add(name);
  }

  /** Leaves an earlier report as it is, though this run does not write it. */
  public void retain(String name) {
    retained.add(name);
  }

  /** A report that has been written, and is not yet committed. */
  public Path staged(String name) {
    return staging.resolve(name);
  }

  /** Moves one report that is already listed to its name, safely on disk, and leaves the rest. */
  public void commitOnly(String name) throws InputException {
    try {
      try (FileChannel file = FileChannel.open(staged(name), StandardOpenOption.WRITE)) {
        file.force(true);
      }
      Files.move(staged(name), path(name), ATOMIC_MOVE);
    } catch (IOException e) {
      throw InputException.cannotBe("written", path(name), e);
    }
  }

  private interface Staged {
    void writeTo(Path file) throws IOException;
  }

  private void stage(String name, Staged content) throws InputException {
    if (!ReportList.admits(name) || !written.add(name)) {
      throw new IllegalArgumentException("unsafe or repeated report name: " + name);
    }
    Path file = staging.resolve(name);
    try {
      Files.createDirectories(file.getParent());
      content.writeTo(file);
    } catch (IOException e) {
      throw InputException.cannotBe("written", path(name), e);
    }
  }

  /** Where a report of this name ends up. */
  public Path path(String name) {
    return folder.resolve(name);
  }

  /** Fails if a commit would replace or remove one of these files, which the run has read. */
  public void requireSpared(List<Path> inputs) throws InputException {
    try {
      Set<String> names = ReportList.in(folder);
      names.addAll(written);
      for (Path input : inputs) {
        Path real = Files.isRegularFile(input) ? input.toRealPath() : null;
        if (real != null
            && real.startsWith(folder.toRealPath())
            && names.contains(folder.toRealPath().relativize(real).toString())) {
          throw new InputException(
              input
                  + ": a report would take its place. Rename it, or choose another folder with --out.");
        }
      }
    } catch (IOException e) {
      throw InputException.cannotBe("read", folder, e);
    }
  }

  /** Moves every report to its name, and removes those of earlier runs that were not rewritten. */
  public void commit() throws InputException {
    Path at = path(LIST);
    try {
      Set<String> earlier = ReportList.in(folder);
      requireOurs(earlier);
      for (String name : written) {
        at = path(name);
        Path parent = folder.resolve(name.substring(0, name.lastIndexOf('/') + 1));
        if (!Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
        if (Files.isDirectory(at, LinkOption.NOFOLLOW_LINKS)) {
          throw new IOException("a folder is in the way");
        }
      }
      at = path(LIST);
      earlier.addAll(written);
      list(earlier); // If the moves are cut short, the next run still knows every file.
      for (String name : written) {
        at = path(name);
        Files.move(staging.resolve(name), at, ATOMIC_MOVE);
      }
      Set<String> current = new TreeSet<>(written);
      current.addAll(retained);
      earlier.removeAll(current);
      for (String name : earlier) {
        at = path(name);
        removeStale(at);
      }
      list(current);
    } catch (IOException e) {
      throw InputException.cannotBe("written", at, e);
    }
  }

  private void requireOurs(Set<String> listed) throws InputException {
    List<String> foreign =
        written.stream()
            .filter(name -> !listed.contains(name) && !adopted.contains(name))
            .filter(
                name ->
                    Files.exists(path(name), LinkOption.NOFOLLOW_LINKS)
                        && !Files.isDirectory(path(name), LinkOption.NOFOLLOW_LINKS))
            .toList();
    if (!foreign.isEmpty()) {
      throw new InputException(
          folder
              + ": a report would take the place of "
              + English.and(foreign)
              + ", which "
              + LIST
              + " does not list as Kleene's. Nothing was written. Choose another folder with --out, or move what is in the way.");
    }
  }

  /** Drops whatever was not committed. */
  @Override
  public void close() throws InputException {
    try {
      removeTree(staging);
    } catch (IOException e) {
      throw InputException.cannotBe("removed", staging, e);
    }
  }

  private void list(Set<String> names) throws IOException {
    Files.move(
        Files.writeString(staging.resolve(LIST), String.join("\n", names) + "\n"),
        path(LIST),
        ATOMIC_MOVE);
  }

  private void removeStale(Path file) throws IOException {
    Path parent = file.toAbsolutePath().getParent();
    if (parent == null
        || !Files.isRegularFile(file)
        || !parent.toRealPath().startsWith(folder.toRealPath())) {
      return;
    }
    Files.delete(file);
    try (Stream<Path> rest = Files.list(parent)) {
      if (rest.findAny().isEmpty()) {
        Files.delete(parent);
      }
    }
  }

  /** Removes what killed runs left, but not the work of one that is still going. */
  private static void removeLeftovers(Path folder) throws IOException {
    List<Path> leftovers = new ArrayList<>();
    try (var listing = Files.newDirectoryStream(folder, STAGING + "*")) {
      listing.forEach(leftovers::add);
    }
    for (Path leftover : leftovers) {
      String pid = String.valueOf(leftover.getFileName()).replaceFirst("\\D+(\\d{1,18})-.*", "$1");
      if (pid.matches("\\d+") && ProcessHandle.of(Long.parseLong(pid)).isEmpty()) {
        removeTree(leftover);
      }
    }
  }

  private static void removeTree(Path root) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
