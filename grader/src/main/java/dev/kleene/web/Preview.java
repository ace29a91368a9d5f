package dev.kleene.web;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.format.Machine;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.kind.AnswerReader;
import dev.kleene.language.Description;
import dev.kleene.regex.Printer;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Json;
import dev.kleene.text.UnreadableException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How an answer is understood while it is being typed.
 *
 * @param readAs empty if nothing could be read
 * @param faults what could not be read; a machine may have a diagram all the same
 */
record Preview(
    String readAs, @Nullable Diagram diagram, List<String> notes, List<Diagnostic> faults) {
  private static final int MOST_REMARKS = 3;

  static Preview of(AnswerReader<?> reader, Alphabet alphabet, String text, Budget budget) {
    try {
      Optional<Machine> machine = reader.understand(text, budget);
      return machine.isPresent()
          ? of(machine.get(), alphabet, budget)
          : new Preview(reader.readAs(text, budget), null, List.of(), List.of());
    } catch (UnreadableException e) {
      return new Preview("", null, List.of(), List.of(e.diagnostic()));
    } catch (Budget.ExceededException e) {
      return new Preview("", null, List.of("It is too large to preview."), List.of());
    }
  }

  private static Preview of(Machine read, Alphabet alphabet, Budget budget) {
    Description answer = Description.of(read);
    return new Preview(
        answer.typed(Printer.unambiguous(alphabet)).orElseThrow(),
        answer.diagram().filter(diagram -> diagram.payForLayout(budget)).orElse(null),
        read.notes(),
        read.skipped());
  }

  /** Lays out the diagram, unless it is too large for a picture. */
  Json.Fields drawn(ConcurrencyLimit drawings) {
    Diagram picture = diagram;
    String svg =
        picture != null && picture.isDrawable()
            ? drawings.pass(() -> picture.svg("Your machine"))
            : null;
    return json -> {
      json.writeStringField("read_as", readAs);
      json.writeStringField("svg", svg);
      writeRemarks(json);
    };
  }

  void writeRemarks(JsonGenerator json) throws IOException {
    Json.strings(json, "notes", notes.stream().limit(MOST_REMARKS).toList());
    Json.objects(json, "faults", faults.stream().limit(MOST_REMARKS).map(Preview::fault).toList());
  }

  private static Json.Fields fault(Diagnostic fault) {
    return json -> {
      json.writeStringField("message", fault.message());
      Json.span(fault.span()).write(json);
    };
  }
}
