package dev.kleene.lms.bundle;

import dev.kleene.text.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The running jar, less what draws diagrams, serves pages, runs a course and reads workbooks. That
 * is most of its size, and several platforms limit uploads or copy the jar for every submission.
 */
final class HookJar {

  private static final List<String> UNUSED =
      List.of(
          "META-INF/licenses/jakarta.",
          "com/fasterxml/aalto/",
          "com/fasterxml/jackson/annotation/",
          "com/fasterxml/jackson/core/filter/",
          "com/fasterxml/jackson/core/internal/shaded/fdp/",
          "com/fasterxml/jackson/core/io/schubfach/",
          "com/fasterxml/jackson/databind/",
          "com/google/",
          "com/nimbusds/",
          "com/zaxxer/",
          "dev/kleene/authoring/",
          "dev/kleene/course/",
          "dev/kleene/document/Latex",
          "dev/kleene/document/Markdown",
          "dev/kleene/document/prompt/",
          "dev/kleene/document/tex/",
          "dev/kleene/format/diagram/",
          "dev/kleene/lms/gradebook/",
          "dev/kleene/report/html/",
          "dev/kleene/web/",
          "gg/jte/",
          "images/",
          "io/javalin/",
          "io/leangen/",
          "jakarta/",
          "kotlin/",
          "me/tongfei/",
          "model/",
          "org/apache/commons/codec/digest/",
          "org/apache/commons/codec/language/",
          "org/apache/commons/codec/net/",
          "org/apache/commons/compress/archivers/arj/",
          "org/apache/commons/compress/archivers/cpio/",
          "org/apache/commons/compress/archivers/dump/",
          "org/apache/commons/compress/archivers/examples/",
          "org/apache/commons/compress/archivers/sevenz/",
          "org/apache/commons/compress/archivers/tar/",
          "org/apache/commons/compress/changes/",
          "org/apache/commons/compress/compressors/gzip/",
          "org/apache/commons/compress/compressors/lz4/",
          "org/apache/commons/compress/compressors/lz77support/",
          "org/apache/commons/compress/compressors/pack200/",
          "org/apache/commons/compress/compressors/snappy/",
          "org/apache/commons/compress/harmony/",
          "org/apache/commons/io/comparator/",
          "org/apache/commons/io/monitor/",
          "org/apache/commons/io/serialization/",
          "org/apache/commons/lang3/builder/",
          "org/apache/commons/lang3/concurrent/",
          "org/apache/commons/lang3/event/",
          "org/apache/commons/lang3/reflect/",
          "org/apache/commons/lang3/text/",
          "org/apache/commons/lang3/time/",
          "org/checkerframework/",
          "org/codehaus/",
          "org/commonmark/",
          "org/dhatim/",
          "org/eclipse/",
          "org/intellij/",
          "org/jdbi/",
          "org/jline/",
          "org/objectweb/",
          "org/postgresql/",
          "org/slf4j/",
          "org/sqlite/",
          "org/yaml/snakeyaml/emitter/",
          "schema/",
          "web/");

  private HookJar() {}

  static byte[] bytes() throws InputException {
    Path jar = running();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile whole = ZipFile.builder().setPath(jar).get();
        ZipArchiveOutputStream part = new ZipArchiveOutputStream(bytes)) {
      Set<String> unreachable = UnreachableClasses.in(whole, HookJar::isUsed);
      whole.copyRawEntries(
          part, entry -> isUsed(entry.getName()) && !unreachable.contains(entry.getName()));
    } catch (IOException e) {
      throw InputException.cannotBe("read", jar, e);
    }
    return bytes.toByteArray();
  }

  /** The .aut files are automata that brics has ready for the datatypes of XML. */
  private static boolean isUsed(String name) {
    return !name.endsWith(".aut") && UNUSED.stream().noneMatch(name::startsWith);
  }

  private static Path running() throws InputException {
    try {
      Path code = codeOf(HookJar.class);
      // The library is in the same place only in the jar that needs no other.
      if (Files.isRegularFile(code) && code.equals(codeOf(ZipFile.class))) {
        return code;
      }
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    throw new InputException(
        "kleene bundle: a bundle holds kleene.jar, and this Kleene is not running from it."
            + " Use the kleene launcher, or java -jar kleene.jar.");
  }

  private static Path codeOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
