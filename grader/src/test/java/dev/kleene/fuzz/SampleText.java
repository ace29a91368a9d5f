package dev.kleene.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.testing.Classroom;
import dev.kleene.text.Decoded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The text that the fuzzer changes in a sample file. A zip would hide its XML from the fuzzer, so
 * it is packed afterwards.
 *
 * @param entry empty if the file is no zip
 */
record SampleText(Path file, String entry) {
  String original() throws IOException {
    return entry.isEmpty()
        ? Decoded.of(Files.readAllBytes(file)).text()
        : Classroom.unzip(file).getOrDefault(entry, "");
  }

  /** The whole file, with this in place of the original. */
  byte[] fileWith(String text) throws IOException {
    if (entry.isEmpty()) {
      return text.getBytes(UTF_8);
    }
    Map<String, String> entries = Classroom.unzip(file);
    entries.put(entry, text);
    List<Object> namesAndBytes = new ArrayList<>();
    entries.forEach((name, xml) -> namesAndBytes.addAll(List.of(name, xml.getBytes(UTF_8))));
    return Classroom.zip(namesAndBytes.toArray());
  }
}
