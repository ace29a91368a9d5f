package dev.kleene.lms.hook;

import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.Spelling;
import dev.kleene.text.Unicode;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A system that calls Kleene once for each submission. */
public enum Platform {
  GRADESCOPE,
  PRAIRIELEARN,
  VPL,
  CODERUNNER,
  AUTOLAB,
  JUNIT;

  /** The platform that the user of {@code command} named. */
  public static Platform named(String name, String command) throws InputException {
    List<String> keywords = Stream.of(values()).map(Platform::keyword).toList();
    int index = keywords.indexOf(Unicode.lowerCase(name));
    if (index < 0) {
      throw new InputException(
          command + ": there is no platform " + name + ". " + Spelling.suggest(name, keywords));
    }
    return values()[index];
  }

  public String keyword() {
    return English.keyword(this);
  }

  /** The folder in which the platform lays out a job. */
  public Path root() {
    return Path.of(
        switch (this) {
          case GRADESCOPE -> "/autograder";
          case PRAIRIELEARN -> "/grade";
          case VPL, CODERUNNER, AUTOLAB, JUNIT -> ".";
        });
  }

  /** The result for an entry script to leave when Java is missing or dies. */
  public String apology(List<String> ids) {
    Job job = new Job(root(), List.of(), InputStream.nullInputStream(), Map.of(), false);
    return hook(job)
        .result(
            Marksheet.ofFault(
                ids, "Kleene did not run. It needs Java 17 or newer and 512 MB of memory."));
  }

  Hook hook(Job job) {
    return switch (this) {
      case GRADESCOPE -> new Gradescope(job);
      case PRAIRIELEARN -> new PrairieLearn(job);
      case VPL -> new Vpl(job);
      case CODERUNNER -> new CodeRunner(job);
      case AUTOLAB -> new Autolab(job);
      case JUNIT -> new JUnit(job);
    };
  }
}
