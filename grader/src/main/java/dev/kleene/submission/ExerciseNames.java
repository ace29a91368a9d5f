package dev.kleene.submission;

import dev.kleene.kind.Exercise;
import dev.kleene.submission.table.Heading;
import dev.kleene.text.Span;
import dev.kleene.text.Spelling;
import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the exercise that a label, a file name or a question's text means. Letter case and
 * punctuation do not count, and "Question 07" is q7; but ends-in-01 is never ends-in-1.
 */
final class ExerciseNames {
  private static final Pattern TOKEN =
      Pattern.compile("\\p{Lu}?[\\p{Ll}\\p{M}]+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\d+");
  private static final Pattern COPY_NUMBER = Pattern.compile("\\s*\\(\\d+\\)$");
  private static final Pattern LEAD =
      Pattern.compile("\\s*(.{1,120}?)\\s*(?:[:(\\[\\n–—]|[.)](?:\\s|$)|\\s-\\s)");
  private static final Pattern BRACKETED = Pattern.compile("[\\[(]([^\\[\\]()]{2,80})[\\])]");
  private static final Pattern ORDINAL = Pattern.compile("q\\d+[a-z]?");
  private static final Set<String> QUESTION_WORDS =
      Set.of("q", "question", "p", "prob", "problem", "ex", "exercise", "task", "aufgabe");
  private static final int MOST_TOKENS = 60;
  private static final int SHORTEST_PROMPT = 20;

  private final List<Exercise> exercises;
  private final Map<String, Exercise> byId = new LinkedHashMap<>();
  private final Map<String, List<Exercise>> byKey = new HashMap<>();
  private final Map<String, String> prompts = new HashMap<>();
  private final Map<String, String> ownPrompts = new HashMap<>();
  private final Mappings mappings;

  /** An exercise, and the part of a name that spells it. */
  record Fit(Exercise exercise, Span span) {}

  private record Token(String text, Span span) {}

  ExerciseNames(List<Exercise> exercises, Mappings mappings) {
    this.exercises = exercises;
    this.mappings = mappings;
    for (Exercise exercise : exercises) {
      byId.put(Unicode.lowerCase(exercise.id()), exercise);
      // A stem alone would be found in the text of every part.
      prompts.put(exercise.id(), exercise.ownPrompt().isEmpty() ? "" : wording(exercise.prompt()));
      ownPrompts.put(exercise.id(), wording(exercise.ownPrompt()));
      for (String key : new HashSet<>(List.of(key(exercise.id()), key(exercise.title())))) {
        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(exercise);
      }
    }
    byKey.remove("");
  }

  List<Exercise> all() {
    return exercises;
  }

  /** The exercise, if there is just one. */
  Optional<Exercise> only() {
    return single(exercises);
  }

  Optional<Exercise> withId(String id) {
    return Optional.ofNullable(byId.get(Unicode.lowerCase(id.strip())));
  }

  /** The one exercise of which the whole of {@code name} is the id, the title or a mapped name. */
  Optional<Exercise> called(String name) {
    return mappings
        .exerciseCalled(name)
        .or(() -> withId(name))
        .or(() -> single(withKey(key(name))));
  }

  /** The exercises that a question with this text may be: by id or title, or else by prompt. */
  List<Exercise> askedBy(String text) {
    Optional<Exercise> exact = withId(text);
    if (exact.isPresent()) {
      return List.of(exact.get());
    }
    List<Exercise> found = withKey(key(text));
    if (found.isEmpty()) {
      found = prompted(wording(text), prompts);
    }
    if (found.isEmpty()) {
      found = prompted(wording(text), ownPrompts);
    }
    if (found.size() != 1) {
      List<Exercise> labelled = labelledIn(text);
      found = labelled.isEmpty() ? found : labelled;
    }
    return found;
  }

  /**
   * The exercises whose id or title stands somewhere in a file's name. One that is only part of
   * another's place gives way to it, as q7 does to q7e.
   */
  List<Fit> within(String stem) {
    String name = called(stem).isPresent() ? stem : COPY_NUMBER.matcher(stem).replaceFirst("");
    Optional<Exercise> whole = called(name);
    if (whole.isPresent()) {
      return List.of(new Fit(whole.get(), Span.of(stem)));
    }
    List<Token> tokens = tokens(name);
    Map<String, Fit> fits = new LinkedHashMap<>();
    int covered = 0;
    for (int from = 0; from < Math.min(tokens.size(), MOST_TOKENS); from++) {
      for (int to = Math.min(tokens.size(), MOST_TOKENS); to > Math.max(from, covered); to--) {
        Span span = tokens.get(from).span.through(tokens.get(to - 1).span);
        List<Exercise> found =
            mappings
                .exerciseCalled(span.in(name))
                .map(List::of)
                .orElse(withKey(joined(tokens.subList(from, to))));
        found.forEach(exercise -> fits.putIfAbsent(exercise.id(), new Fit(exercise, span)));
        covered = found.isEmpty() ? covered : to;
      }
    }
    return List.copyOf(fits.values());
  }

  /** The 2 of "Problem 2b"; empty if the name is not of that form. */
  static String numberOf(String name) {
    String key = key(name);
    return ORDINAL.matcher(key).matches() ? key.replaceAll("\\D", "") : "";
  }

  /** Whether the question of this number has parts that are exercises, as 1 has in q1a. */
  boolean hasParts(String number) {
    return !number.isEmpty()
        && IntStream.rangeClosed('a', 'z')
            .anyMatch(part -> byKey.containsKey("q" + number + (char) part));
  }

  /** Whether this is the like of "Q3" or "Problem 2b", or a slip of the finger from an id. */
  boolean couldBeLabel(String name) {
    return ORDINAL.matcher(key(name)).matches() || (name.length() > 3 && nearest(name).isPresent());
  }

  /** Whether a name that fits no exercise has the like of "Q3" in it, as the exercises' ids do. */
  boolean isOfAnotherExercise(String stem) {
    List<Token> tokens = tokens(stem);
    return byId.keySet().stream().anyMatch(id -> ORDINAL.matcher(key(id)).matches())
        && IntStream.range(1, tokens.size())
            .anyMatch(
                i -> tokens.get(i - 1).text.equals("q") && tokens.get(i).text.matches("\\d\\d?"));
  }

  Optional<Exercise> nearest(String name) {
    return Spelling.nearest(name, byId.keySet()).flatMap(this::withId);
  }

  /** " Did you mean x?", or nothing. */
  String suggestion(String name) {
    return nearest(name)
        .filter(unused -> !isOfAnotherExercise(name))
        .map(exercise -> " Did you mean " + exercise.id() + "?")
        .orElse("");
  }

  private List<Exercise> withKey(String key) {
    return byKey.getOrDefault(key, List.of());
  }

  /** Those whose prompt is this text; or else those whose whole prompt is a sentence in it. */
  private List<Exercise> prompted(String wording, Map<String, String> wordings) {
    List<Exercise> equal = new ArrayList<>();
    List<Exercise> contained = new ArrayList<>();
    for (Exercise exercise : exercises) {
      String prompt = wordings.getOrDefault(exercise.id(), "");
      if (!prompt.isEmpty() && wording.equals(prompt)) {
        equal.add(exercise);
      } else if (prompt.length() >= SHORTEST_PROMPT && wording.contains(prompt)) {
        contained.add(exercise);
      }
    }
    return equal.isEmpty() ? contained : equal;
  }

  /**
   * As in "Q1: Give…", "Ends in 01 (5 points)" and "Give… [ends-in-01]". A bare number is a
   * position.
   */
  private List<Exercise> labelledIn(String text) {
    Matcher lead = LEAD.matcher(text);
    if (lead.lookingAt() && !isNumber(lead.group(1)) && !withKey(key(lead.group(1))).isEmpty()) {
      return withKey(key(lead.group(1)));
    }
    List<Exercise> found = new ArrayList<>();
    for (Matcher bracketed = BRACKETED.matcher(text); bracketed.find(); ) {
      String id = bracketed.group(1);
      // In "state (q1)" it is a state.
      if (!isNumber(id)
          && (bracketed.group().startsWith("[") || !ORDINAL.matcher(key(id)).matches())) {
        withId(id).ifPresent(found::add);
      }
    }
    return found;
  }

  /**
   * A prompt less its markup and spacing. The operators stay, since they are all that tells some
   * prompts apart, and it ends in a stop, so that "ends in 0" is no part of "ends in 01".
   */
  private static String wording(String text) {
    StringBuilder wording = new StringBuilder();
    String plain = text.replace("**", "").replaceAll("\\.(?=\\S)", "").strip();
    for (int c : plain.codePoints().toArray()) {
      wording.append(
          "+*|.".indexOf(c) >= 0 ? Character.toString(c) : Heading.key(Character.toString(c)));
    }
    return wording.isEmpty() || plain.endsWith(".") ? wording.toString() : wording + ".";
  }

  private static String key(String name) {
    List<Token> tokens = tokens(name);
    String key = joined(tokens);
    boolean numbered = !tokens.isEmpty() && tokens.size() <= 2 && isNumber(tokens.get(0).text);
    return numbered && !key.startsWith("0") ? "q" + key : key;
  }

  private static String joined(List<Token> tokens) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      String text = tokens.get(i).text;
      boolean twoNumbers = i > 0 && isNumber(text) && isNumber(tokens.get(i - 1).text);
      key.append(twoNumbers ? "." : "").append(text);
    }
    return key.toString();
  }

  private static List<Token> tokens(String name) {
    List<Token> tokens = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(name); token.find(); ) {
      String text = Heading.key(token.group());
      int last = tokens.size() - 1;
      if (last >= 0 && isNumber(text)) {
        Token before = tokens.get(last);
        boolean counts = QUESTION_WORDS.contains(before.text);
        if (counts) {
          tokens.set(last, new Token("q", before.span));
        }
        if (counts || before.text.equals("hw")) {
          text = text.replaceFirst("^0+(?=.)", "");
        }
      }
      tokens.add(new Token(text, new Span(token.start(), token.end())));
    }
    return tokens;
  }

  private static boolean isNumber(String text) {
    return !text.isEmpty() && text.chars().allMatch(Character::isDigit);
  }

  private static Optional<Exercise> single(List<Exercise> found) {
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
