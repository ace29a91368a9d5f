package dev.kleene.lms.bundle;

import dev.kleene.kind.Exercise;
import dev.kleene.lms.hook.Platform;
import dev.kleene.text.English;
import dev.kleene.text.FileNames;
import dev.kleene.text.InputException;
import dev.kleene.text.Numbers;
import dev.kleene.text.Unicode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What an instructor uploads to a platform. The same jar and exercises give the same bytes. */
public record Bundle(Platform platform, List<Exercise> exercises) {
  /** A zip for the platforms that take one, and a folder for the rest. */
  public Path defaultPath() {
    boolean zip = platform == Platform.GRADESCOPE || platform == Platform.VPL;
    return Path.of("kleene-" + platform.keyword() + (zip ? ".zip" : ""));
  }

  /** As a zip if {@code out} is named like one, and else into a folder. */
  public void write(Path out) throws InputException {
    try {
      Tree tree = tree();
      if (Unicode.lowerCase(FileNames.of(out)).endsWith(".zip")) {
        EarlierBundle.requireReplaceableZip(out);
        requireImportable(tree);
        Files.createDirectories(out.toAbsolutePath().getParent());
        Files.write(out, tree.zip());
      } else {
        EarlierBundle.requireReplaceable(out, tree);
        tree.writeTo(out);
      }
    } catch (IOException e) {
      throw InputException.cannotBe("written", out, e);
    }
  }

  private void requireImportable(Tree tree) throws InputException {
    List<String> names =
        tree.paths().stream()
            .filter(path -> !Tree.isAscii(path))
            .map(path -> path.replace("kleene/exercises/", ""))
            .toList();
    if (platform == Platform.VPL && !names.isEmpty()) {
      throw new InputException(
          "kleene bundle: VPL imports only files with ASCII names. Rename "
              + English.and(names)
              + "; the key id can keep an exercise's name.");
    }
  }

  /** What the instructor does next. */
  public String steps() {
    BigDecimal points =
        exercises.stream().map(Exercise::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    String problems =
        exercises.stream()
            .map(each -> "     " + each.id() + " (" + Numbers.plain(each.points()) + ")")
            .collect(Collectors.joining("\n"));
    return BundleTemplates.fill(
        platform.keyword() + "/steps.txt",
        Map.of("POINTS", Numbers.plain(points), "PROBLEMS", problems));
  }

  private Tree tree() throws InputException, IOException {
    return switch (platform) {
      case GRADESCOPE -> grader("run_autograder").script("setup.sh", plain("setup.sh"));
      case PRAIRIELEARN ->
          new Tree()
              .file("serverFilesCourse/kleene/kleene.jar", HookJar.bytes())
              .folder("questions/kleene", Questions.of(exercises));
      case VPL -> grader("vpl_evaluate.sh");
      case CODERUNNER ->
          new Tree()
              .text("template.py", plain("template.py"))
              .file("kleene.zip", grader("kleene/grade.sh").zip());
      case AUTOLAB ->
          new Tree()
              .text("autograde-Makefile", plain("autograde-Makefile"))
              .file("autograde.tar", grader("kleene/grade.sh").tar());
      case JUNIT -> grader("kleene/grade.sh");
    };
  }

  /** The folder kleene, with the jar and the exercises, and the entry script at this path. */
  private Tree grader(String entry) throws InputException, IOException {
    ExerciseFiles files = ExerciseFiles.of(exercises);
    String template = entry.substring(entry.lastIndexOf('/') + 1);
    return new Tree()
        .file("kleene/kleene.jar", HookJar.bytes())
        .folder("kleene/exercises", files.tree())
        .script(entry, BundleTemplates.entry(platform, template, exercises, files.names()));
  }

  private String plain(String name) {
    return BundleTemplates.fill(platform.keyword() + "/" + name, Map.of());
  }
}
