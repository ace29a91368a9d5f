package dev.kleene.fuzz;

import dev.kleene.kind.Grader;
import dev.kleene.submission.AnswerFile;
import dev.kleene.submission.archive.Item;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Students' documents. */
final class Documents implements Subject {
  private static final Path SAMPLES = Path.of("grader/src/test/resources/documents");
  private static final String PAGE =
      "<h1>Q1</h1><p>(0+1)<sup>*</sup>&epsilon;<br><img alt='a' data-equation-content='a^*'></p>"
          + "<ol start=2><li>a<ul><li>b</ul></ol><table><tr><th>q<td colspan=2>0</table>"
          + "<math><msup><mi>a</mi><mo>*</mo></msup></math><pre>a  b</pre>";

  private static final List<SampleText> FORMS =
      List.of(
          form("page.html", ""),
          form("homework.rtf", ""),
          form("equations.rtf", ""),
          form("homework.docx", "word/document.xml"),
          form("homework.docx", "word/numbering.xml"),
          form("equations.docx", "word/document.xml"),
          form("homework.odt", "content.xml"),
          form("equations.odt", "content.xml"));

  private static SampleText form(String file, String entry) {
    return new SampleText(SAMPLES.resolve(file), entry);
  }

  @Override
  public List<Input> seeds() throws IOException {
    List<Input> seeds = new ArrayList<>(List.of(new Input(0, PAGE)));
    for (SampleText form : FORMS.subList(1, FORMS.size())) {
      seeds.add(new Input(seeds.size(), form.original()));
    }
    return seeds;
  }

  @Override
  public void check(Input input) throws IOException {
    SampleText form = input.pick(FORMS);
    AnswerFile file =
        AnswerFile.read(
            Item.of(form.file(), form.file().getFileName().toString()),
            new ByteArrayInputStream(form.fileWith(input.text())));
    if (file.content().text().length() > Grader.MAX_BYTES) {
      throw new AssertionError(
          "a small file has " + file.content().text().length() + " characters");
    }
  }
}
