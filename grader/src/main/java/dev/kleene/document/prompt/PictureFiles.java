package dev.kleene.document.prompt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.document.Block;
import dev.kleene.text.FileNames;
import dev.kleene.text.InputException;
import dev.kleene.text.Unicode;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads the pictures of one prompt. Only a file in or below the exercise's folder is read, and only
 * one that begins as a picture does is shown, so a prompt cannot publish a key.
 */
final class PictureFiles {
  /** A page holds its pictures, and every student gets a page. */
  private static final int MOST_MEGABYTES = 2;

  private static final List<String> FOR_LATEX = List.of("pdf", "png", "jpg", "jpeg");

  private final Path folder;
  private final Consumer<String> problems;
  private final List<Path> named = new ArrayList<>();

  PictureFiles(Path exerciseFile, Consumer<String> problems) {
    this.folder = exerciseFile.resolveSibling("");
    this.problems = problems;
  }

  /** The files that were looked for, whether or not they could be shown. */
  List<Path> named() {
    return List.copyOf(named);
  }

  /** Empty once the problem is told. */
  Optional<Block.Picture> read(String address, String description) {
    try {
      Path file = inFolder(address);
      named.add(file);
      byte[] bytes = bytes(file);
      String data =
          "data:image/" + type(bytes) + ";base64," + Base64.getEncoder().encodeToString(bytes);
      return Optional.of(new Block.Picture(description, address, file, data, forLatex(file)));
    } catch (InputException e) {
      problems.accept("the picture " + address + " is not shown: " + String.join(" ", e.faults()));
      return Optional.empty();
    }
  }

  private Path inFolder(String address) throws InputException {
    try {
      Path path = Path.of(address.replace('\\', '/')).normalize();
      if (!address.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")
          && path.getRoot() == null
          && !path.startsWith("..")) {
        Path file = folder.resolve(path);
        String decoded = Files.exists(file) ? address : decoded(address);
        return decoded.equals(address) ? file : inFolder(decoded);
      }
    } catch (InvalidPathException e) {
      throw new InputException("this is not the name of a file.");
    }
    throw outside();
  }

  /** Editors write a space in an address as %20. */
  private static String decoded(String address) {
    return address.matches("(?s).*%(?!\\p{XDigit}{2}).*")
        ? address
        : URLDecoder.decode(address.replace("+", "%2B"), UTF_8);
  }

  private byte[] bytes(Path file) throws InputException {
    try {
      if (!Files.isRegularFile(file)) {
        throw new InputException("there is no file " + file + ".");
      } else if (!file.toRealPath().startsWith(folder.toRealPath())) {
        throw outside();
      } else if (Files.size(file) > MOST_MEGABYTES << 20) {
        throw new InputException("it is larger than " + MOST_MEGABYTES + " MB. Scale it down.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.cannotBe("read", file, e);
    }
  }

  private static InputException outside() {
    return new InputException(
        "it is not in the exercise's folder. Copy it there, and give its path from there.");
  }

  private static String type(byte[] bytes) throws InputException {
    String start = new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1);
    if (start.startsWith("\u0089PNG")) {
      return "png";
    } else if (start.startsWith("\u00FF\u00D8\u00FF")) {
      return "jpeg";
    } else if (start.startsWith("GIF8")) {
      return "gif";
    } else if (start.startsWith("RIFF") && start.startsWith("WEBP", 8)) {
      return "webp";
    } else if (start.matches("(?s)(\u00EF\u00BB\u00BF)?\\s*(<[?!].*)?<svg\\s.*")) {
      if (!start.contains("http://www.w3.org/2000/svg")) {
        throw new InputException(
            "browsers need xmlns=\"http://www.w3.org/2000/svg\" in its svg tag.");
      }
      return "svg+xml";
    }
    throw new InputException("it is not a PNG, JPEG, SVG, GIF or WebP file.");
  }

  /** The file itself if pdflatex reads its type, or else one that differs only in that. */
  private static Optional<Path> forLatex(Path file) {
    String name = FileNames.of(file);
    int dot = name.lastIndexOf('.');
    if (FOR_LATEX.contains(Unicode.lowerCase(name.substring(dot + 1)))) {
      return Optional.of(file);
    }
    return FOR_LATEX.stream()
        .map(type -> file.resolveSibling(name.substring(0, dot + 1) + type))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
