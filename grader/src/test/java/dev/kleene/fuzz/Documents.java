package dev.kleene.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.kind.Grader;
import dev.kleene.submission.AnswerFile;
import dev.kleene.submission.archive.Item;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Students' documents. A zip would hide the XML from the fuzzer, so it is packed afterwards. */
final class Documents implements Subject {
  private static final Path SAMPLES = Path.of("grader/src/test/resources/documents");
  private static final String PAGE =
      "<h1>Q1</h1><p>(0+1)<sup>*</sup>&epsilon;<br><img alt='a' data-equation-content='a^*'></p>"
          + "<ol start=2><li>a<ul><li>b</ul></ol><table><tr><th>q<td colspan=2>0</table>"
          + "<math><msup><mi>a</mi><mo>*</mo></msup></math><pre>a  b</pre>";

  /** {@code part} is the entry that the input stands for, if the file is a zip. */
  private record Form(String file, String part) {}

  private static final List<Form> FORMS =
      List.of(
          new Form("page.html", ""),
          new Form("homework.rtf", ""),
          new Form("equations.rtf", ""),
          new Form("homework.docx", "word/document.xml"),
          new Form("homework.docx", "word/numbering.xml"),
          new Form("equations.docx", "word/document.xml"),
          new Form("homework.odt", "content.xml"),
          new Form("equations.odt", "content.xml"));

  @Override
  public List<Input> seeds() throws IOException {
    List<Input> seeds = new ArrayList<>(List.of(new Input(0, PAGE)));
    for (Form form : FORMS.subList(1, FORMS.size())) {
      byte[] bytes =
          form.part.isEmpty()
              ? Files.readAllBytes(SAMPLES.resolve(form.file))
              : entries(form).getOrDefault(form.part, new byte[0]);
      seeds.add(new Input(seeds.size(), new String(bytes, UTF_8)));
    }
    return seeds;
  }

  @Override
  public void check(Input input) throws IOException {
    Form form = input.pick(FORMS);
    byte[] bytes = input.text().getBytes(UTF_8);
    AnswerFile file =
        AnswerFile.read(
            Item.of(SAMPLES.resolve(form.file), form.file),
            new ByteArrayInputStream(form.part.isEmpty() ? bytes : zipped(form, bytes)));
    if (file.content().text().length() > Grader.MAX_BYTES) {
      throw new AssertionError(
          "a small file has " + file.content().text().length() + " characters");
    }
  }

  private static byte[] zipped(Form form, byte[] part) throws IOException {
    Map<String, byte[]> entries = entries(form);
    entries.put(form.part, part);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static Map<String, byte[]> entries(Form form) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(SAMPLES.resolve(form.file).toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return entries;
  }
}
