package dev.kleene.course;

import dev.kleene.text.Decoded;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Supplier;

/** FOLDER/.kleene, which holds the data and the keys. Only its owner can read it or its files. */
public final class PrivateFolder {
  private final Path folder;

  private PrivateFolder(Path folder) {
    this.folder = folder;
  }

  public static PrivateFolder in(Path course) throws InputException {
    PrivateFolder own = new PrivateFolder(course.resolve(".kleene"));
    try {
      restrict(Files.createDirectories(own.folder), "rwx------");
    } catch (IOException e) {
      throw InputException.cannotBe("written", own.folder, e);
    }
    own.text(".gitignore", () -> "*\n");
    return own;
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  /** The file, which is first given this content if it does not exist. */
  public Path file(String name, Supplier<String> content) throws InputException {
    if (!Files.exists(path(name))) {
      write(name, content.get());
    }
    try {
      restrict(path(name), "rw-------"); // A copy or a backup may have lost that.
    } catch (IOException e) {
      throw InputException.cannotBe("written", path(name), e);
    }
    return path(name);
  }

  public String text(String name, Supplier<String> content) throws InputException {
    return Decoded.read(file(name, content)).text().strip();
  }

  /**
   * A temporary file is its owner's alone from the start, and a move leaves no half-written one.
   */
  void write(String name, String content) throws InputException {
    try {
      Path staged = Files.createTempFile(folder, name, ".new");
      Files.writeString(staged, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(staged, path(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw InputException.cannotBe("written", path(name), e);
    }
  }

  private static void restrict(Path path, String permissions) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
  }
}
