package dev.kleene.format;

import dev.kleene.format.Draft.Name;
import dev.kleene.format.MachineReader.Expecting;
import dev.kleene.format.SketchedText.Anchor;
import dev.kleene.format.SketchedText.Line;
import dev.kleene.format.SketchedText.OtherText;
import dev.kleene.format.diagram.Sketch;
import dev.kleene.reading.Matching;
import dev.kleene.reading.StateNames;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Parts a draft into its machine and the rest of its text. */
record Sketcher(Draft draft, MoveLabels labels, Expecting expecting) {
  SketchedText sketch() throws UnreadableException {
    Assembler assembler = new Assembler(draft, labels, expecting);
    Sketch sketch = assembler.sketch();
    List<OtherText> others = new ArrayList<>(OtherTexts.in(draft, assembler::state));
    draft.sets.forEach(
        (name, set) -> {
          if (others.stream().noneMatch(other -> names(other.text(), name))) {
            String naming = name + " = " + set;
            boolean counts = expecting == Expecting.SETS_AS_STATES;
            String text = counts ? naming : OtherTexts.comment(naming, labels.alphabet());
            others.add(new OtherText(text, Anchor.of(Line.TOP), false));
          }
        });
    draft.arrows.stream()
        .filter(this::isLostFromDiagram)
        .forEach(arrow -> others.add(new OtherText(line(arrow), Anchor.of(Line.BOTTOM), false)));
    return new SketchedText(
        sketch, Map.copyOf(draft.places), others, !draft.hasTable && draft.diagrams.isEmpty());
  }

  /** Whether a line that stays gives a set this short name. A table's column does not stay. */
  private boolean names(String line, String name) {
    String word = "(?<![\\p{L}\\p{N}])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}])";
    return !(expecting == Expecting.SETS_AS_STATES && OtherTexts.isComment(line))
        && Matching.matcher(
                StateNames.plain(line),
                Pattern.compile(word + "\\h*+[=:]|[}\\]∅]\\h*+=\\h*+" + word))
            .find();
  }

  /** Whether it is in neither the sketch nor a line of its own. */
  private boolean isLostFromDiagram(Draft.Arrow arrow) {
    String label = arrow.label().text();
    return arrow.label().span().isEmpty()
        && labels.words(label).isEmpty()
        && !MoveLabels.isOthers(label);
  }

  private static String line(Draft.Arrow arrow) {
    String output = arrow.label().output();
    return "%s, %s%s -> %s"
        .formatted(
            MachineWriter.quoted(arrow.from().text()),
            MachineWriter.quoted(arrow.label().text()),
            output == null ? "" : "/" + MachineWriter.quoted(output),
            arrow.to().stream()
                .map(Name::text)
                .map(MachineWriter::quoted)
                .collect(Collectors.joining(", ")));
  }
}
