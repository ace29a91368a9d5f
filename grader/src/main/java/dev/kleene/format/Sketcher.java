package dev.kleene.format;

import dev.kleene.format.Draft.Name;
import dev.kleene.format.MachineReader.Expecting;
import dev.kleene.format.SketchedText.Anchor;
import dev.kleene.format.SketchedText.Line;
import dev.kleene.format.SketchedText.OtherText;
import dev.kleene.format.diagram.Sketch;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Parts a draft into its machine and the rest of its text. */
record Sketcher(Draft draft, MoveLabels labels, Expecting expecting) {
  /**
   * @param namedOutside the short names for sets that lines outside the machine give
   */
  SketchedText sketch(Map<String, String> namedOutside) throws UnreadableException {
    Assembler assembler = new Assembler(draft, labels, expecting);
    Sketch sketch = assembler.sketch();
    List<OtherText> others = new ArrayList<>(OtherTexts.in(draft, assembler::state));
    draft.sets.forEach(
        (name, set) -> {
          if (!namedOutside.containsKey(name)) {
            String lead = expecting == Expecting.SETS_AS_STATES ? "" : "# ";
            others.add(new OtherText(lead + name + " = " + set, Anchor.of(Line.TOP), false));
          }
        });
    draft.arrows.stream()
        .filter(this::isLostFromDiagram)
        .forEach(arrow -> others.add(new OtherText(line(arrow), Anchor.of(Line.BOTTOM), false)));
    return new SketchedText(
        sketch, Map.copyOf(draft.places), others, !draft.hasTable && draft.diagrams.isEmpty());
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
