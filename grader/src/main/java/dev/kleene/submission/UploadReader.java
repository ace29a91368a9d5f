package dev.kleene.submission;

import dev.kleene.kind.Exercise;
import dev.kleene.regex.ExpressionLimits;
import dev.kleene.submission.ExerciseNames.Fit;
import dev.kleene.submission.Sections.Section;
import dev.kleene.submission.archive.Allowance;
import dev.kleene.submission.archive.Archive;
import dev.kleene.submission.archive.Item;
import dev.kleene.text.Decoded;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the answers among the files of one student. Every file is used or accounted for. */
final class UploadReader {

  /** Of files that name no exercise, only so many are kept in case they are the answer. */
  private static final int MOST_NAMELESS = 8;

  private static final int MOST_STRAYS = 32;
  private static final int MOST_TEXTS = 20;

  private static final String NAMELESS =
      "Neither its name nor a label in it says which exercise it answers.";

  private static final Caveat RUNS_ON =
      Caveat.ifUnreadable("Your answer has a line that may be the label of another.");
  private static final Caveat TOO_MANY =
      Caveat.review("You gave more than " + MOST_TEXTS + " answers to this exercise.");
  private static final Set<String> PLAIN = Set.of("txt", "jff", "html", "htm");
  private static final Pattern PAPERWORK =
      Pattern.compile("(?i)(?:read[ _-]?me|licen[cs]e|makefile)\\b.*");

  private final ExerciseNames names;
  private final Predicate<String> isForeign;
  private final List<Answer> answers = new ArrayList<>();
  private final List<Unmatched> unused = new ArrayList<>();
  private final List<Unmatched> paperwork = new ArrayList<>();
  private final List<Text> nameless = new ArrayList<>();
  private final List<UnlabelledText> strays = new ArrayList<>();
  private final Allowance allowance = Allowance.forStudent();
  private final Map<Place, List<String>> texts = new HashMap<>();

  private record Place(String exercise, Attempt attempt) {}

  /** A text that was handed in; {@code plain} if it has the form that answers usually have. */
  private record Text(AnswerFile file, Source source, Attempt attempt, boolean plain) {}

  /**
   * The answers found, and all else. The strays are among the unused too.
   *
   * @param paperwork the likes of a licence, which are surely no answers
   */
  record Found(
      List<Answer> answers,
      List<Unmatched> unused,
      List<Unmatched> paperwork,
      List<UnlabelledText> strays) {}

  /** For a class's files, which may also answer exercises that are not being graded. */
  UploadReader(ExerciseNames names) {
    this(names, names::isOfAnotherExercise);
  }

  /** {@code isForeign} tells the names of files that a lone exercise may not claim. */
  UploadReader(ExerciseNames names, Predicate<String> isForeign) {
    this.names = names;
    this.isForeign = isForeign;
  }

  static boolean isPaperwork(String name) {
    return PAPERWORK.matcher(name).matches();
  }

  /** Without blank lines before it and blanks after it. A table keeps its first line's indent. */
  static String trimmed(String text) {
    int start = 0;
    for (int i = 0; i < text.length() && Character.isWhitespace(text.charAt(i)); i++) {
      start = text.charAt(i) == '\n' ? i + 1 : start;
    }
    return text.substring(start).stripTrailing();
  }

  /** Reads a file, a folder or a zip, to which the student gave this {@code name}. */
  void read(Item item, String name, Attempt attempt, @Nullable Exercise presumed) {
    try {
      if (item.isFolder()) {
        for (Item child : item.children()) {
          read(child, child.name(), attempt, presumedIn(child, child.stem(), presumed));
        }
      } else if (item.isZip()) {
        try (Archive zip = Archive.open(item, allowance)) {
          read(zip.root(), name, attempt, presumed);
        }
      } else {
        readFile(item, name, attempt, presumed);
      }
    } catch (IOException e) {
      String reason = "cannot be read: " + InputException.reason(e) + ".";
      List<Fit> fits = names.within(Item.stemOf(name));
      Exercise meant = fits.size() == 1 ? fits.get(0).exercise() : presumed;
      if (meant == null || item.isFolder()) {
        unused.add(Unmatched.of(item.label(), "It " + reason));
      } else {
        Caveat caveat =
            Caveat.review("The file " + name + " " + reason).about("a file that cannot be opened");
        answers.add(Answer.unread(meant, Source.of(item.label()), attempt, caveat));
      }
    }
  }

  /** The exercise that a folder or zip is named for, or else that of the one around it. */
  @Nullable Exercise presumedIn(Item item, String stem, @Nullable Exercise around) {
    return item.isFolder() || item.isZip() ? names.called(stem).orElse(around) : around;
  }

  /** Reads what was typed into a box, where no file name can tell the exercise. */
  void readTyped(Decoded content, Source source, Attempt attempt) {
    if (!content.text().isBlank()) {
      place(new Text(AnswerFile.typed(content), source, attempt, true), null, "");
    }
  }

  /** With one exercise, a file that names none is the answer unless a better file is. */
  Found finish() {
    boolean anyPlain = nameless.stream().anyMatch(Text::plain);
    List<Answer> named = List.copyOf(answers);
    for (Text text : nameless) {
      boolean answered =
          named.stream()
              .anyMatch(
                  each -> !each.isBlank() && each.attempt().time().equals(text.attempt.time()));
      if (!answered && (text.plain || !anyPlain)) {
        add(names.all().get(0), text.file.content().text(), text);
      } else {
        unused.add(
            Unmatched.of(
                text.source.toString(),
                "Another file holds the answer, and this one names no exercise."));
      }
    }
    return new Found(answers, unused, paperwork, strays);
  }

  /** For a file that may not be a student's at all. */
  Found finishWithoutGuessing() {
    nameless.forEach(text -> unused.add(Unmatched.of(text.source.toString(), NAMELESS)));
    return new Found(answers, unused, paperwork, strays);
  }

  private void readFile(Item file, String name, Attempt attempt, @Nullable Exercise presumed)
      throws IOException {
    String extension = Item.extensionOf(name);
    String stem = names.withId(name).isPresent() ? name : Item.stemOf(name);
    List<Fit> fits = names.within(stem);
    Exercise exercise = fits.size() == 1 ? fits.get(0).exercise() : presumed;
    if ((fits.isEmpty() && isPaperwork(name)) || name.endsWith("~")) { // An editor's backup.
      paperwork.add(Unmatched.of(file.label(), "It is not an answer."));
      return;
    }
    AnswerFile read = AnswerFile.read(file, name, allowance);
    Source source = Source.of(file.label());
    if (!read.isRead()) {
      Caveat caveat = read.caveat(name);
      Exercise meant =
          exercise != null || isForeign.test(stem) ? exercise : names.only().orElse(null);
      if (meant != null) {
        answers.add(Answer.unread(meant, source, attempt, caveat));
        return;
      }
      unused.add(
          Unmatched.of(
              file.label(),
              "It is " + read.form() + ", and its name does not say which exercise it answers."));
      if (read.mayBeWork() && !isForeign.test(stem) && strays.size() < MOST_STRAYS) {
        strays.add(new UnlabelledText(read.content(), source, caveat));
      }
      return;
    }
    Decoded content = read.content();
    Text text = new Text(read, source, attempt, PLAIN.contains(extension));
    if (fits.size() > 1 && Sections.of(content.text(), names).isEmpty()) {
      String ids = English.and(fits.stream().map(fit -> fit.exercise().id()).toList());
      unused.add(Unmatched.of(file.label(), "Its name fits more than one exercise: " + ids + "."));
      keepStray(trimmed(content.text()), text);
    } else {
      place(text, exercise, stem);
    }
  }

  /** Labels inside a text outrank a file name that fits only loosely. */
  private void place(Text text, @Nullable Exercise exercise, String stem) {
    boolean certain = names.called(stem).isPresent();
    String whole = trimmed(text.file.content().text());
    List<Section> sections =
        certain && whole.length() > ExpressionLimits.CHARACTERS
            ? List.of()
            : Sections.of(whole, names);
    boolean startsWithOwnLabel = !sections.isEmpty() && isFor(sections.get(0), exercise);
    if (exercise != null && (sections.isEmpty() || (certain && !startsWithOwnLabel))) {
      add(exercise, whole, text);
    } else if (!sections.isEmpty()) {
      sections.forEach(section -> add(section, text));
    } else if (names.only().isPresent()
        && !isForeign.test(stem)
        && nameless.size() < MOST_NAMELESS) {
      nameless.add(
          new Text(
              new AnswerFile(
                  new Decoded(Answer.cut(whole), text.file.content().unicode()),
                  "",
                  text.file.checksum()),
              text.source,
              text.attempt,
              text.plain));
    } else {
      keepStray(whole, text);
      String reason =
          text.source.row() > 0
              ? "No label in it, such as \""
                  + names.all().get(0).id()
                  + ":\", says which exercise it answers."
              : NAMELESS + names.suggestion(stem);
      unused.add(
          new Unmatched(text.source.toString(), "", "", reason, English.shorten(whole, 1000)));
    }
  }

  private void keepStray(String text, Text from) {
    UnlabelledText.in(new Decoded(Answer.cut(text), from.file.content().unicode()), from.source)
        .limit(MOST_STRAYS - strays.size())
        .forEach(strays::add);
  }

  private static boolean isFor(Section section, @Nullable Exercise exercise) {
    return exercise != null
        && section.exercise() != null
        && section.exercise().id().equals(exercise.id());
  }

  private void add(Section section, Text from) {
    if (section.exercise() != null) {
      Answer answer =
          Answer.ofText(section.exercise(), section.text(), from.file, from.source, from.attempt);
      keep(section.mayRunOn() && answer.caveat() == null ? answer.with(RUNS_ON) : answer);
      return;
    }
    keepStray(section.text(), from);
    String reason =
        section.label().isEmpty()
            ? "This text stands before the first label."
            : "No exercise is called " + section.label() + "." + names.suggestion(section.label());
    unused.add(
        new Unmatched(
            from.source.toString(), "", section.label(), reason, Answer.cut(section.text())));
  }

  private void add(Exercise exercise, String text, Text from) {
    keep(Answer.ofText(exercise, text, from.file, from.source, from.attempt));
  }

  /** Each text is graded on a budget of its own, so an attempt may not have any number of them. */
  private void keep(Answer answer) {
    String id = answer.exercise().id();
    List<String> earlier =
        texts.computeIfAbsent(new Place(id, answer.attempt()), key -> new ArrayList<>());
    boolean isNew = !earlier.contains(answer.text());
    if (earlier.size() < MOST_TEXTS || (earlier.size() == MOST_TEXTS && isNew)) {
      answers.add(earlier.size() < MOST_TEXTS ? answer : answer.with(TOO_MANY));
      earlier.add(answer.text());
    } else if (isNew) {
      String reason = "Too many other answers to " + id + " come before it.";
      unused.add(new Unmatched(answer.source().toString(), "", id, reason, answer.text()));
    }
  }
}
