package dev.kleene.web;

import dev.kleene.document.Block;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Kind;
import dev.kleene.solution.TypingHelp;
import dev.kleene.text.English;
import dev.kleene.text.Json;
import dev.kleene.text.Numbers;
import dev.kleene.text.Unicode;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The pages of the practice site. */
public final class Pages {

  private static final Pattern ACRONYM =
      Pattern.compile("(?=\\p{L})\\b(?:[dn]fa(?=s?\\b)|posix\\b)");

  /** All that a template is told about an exercise, besides its problem. */
  public record Card(String id, String title, String kindName, String points) {
    public static Card of(Exercise exercise) {

      return new Card(
          exercise.id(),
          exercise.title(),
          exercise.kind().guide().name(),
          Numbers.points(exercise.points()));
    }

    public String link() {
      return "exercises/" + segment(id);
    }
  }

  /** An exercise in the index, with the words that a search finds it by. None is secret. */
  public record IndexEntry(Card card, String words) {
    private static IndexEntry of(Exercise exercise) {
      Card card = Card.of(exercise);
      String kind = exercise.kind().keyword();
      String topic = exercise.origin().topic();
      return new IndexEntry(
          card,
          String.join(" ", card.title, card.id, card.kindName, kind, topic, exercise.prompt()));
    }
  }

  /** The exercises of one folder. */
  public record IndexSection(String folder, List<IndexEntry> exercises) {
    public String heading() {
      return folder.isEmpty() ? "General" : Pages.heading(folder);
    }
  }

  private Pages() {}

  /** A folder stands where its first exercise does. */
  static String list(List<Exercise> exercises) {
    List<IndexSection> topics =
        exercises.stream()
            .collect(
                Collectors.groupingBy(
                    exercise -> exercise.origin().topic(),
                    LinkedHashMap::new,
                    Collectors.mapping(IndexEntry::of, Collectors.toList())))
            .entrySet()
            .stream()
            .map(each -> new IndexSection(each.getKey(), each.getValue()))
            .toList();
    return HtmlTemplates.render("web/list", Map.of("topics", topics));
  }

  /** {@code problemHtml} is {@code problem} with its diagrams drawn. */
  static String exercise(
      Exercise exercise, List<Block> problem, String problemHtml, PageSetting setting) {
    return HtmlTemplates.render(
        "web/exercise",
        Map.of(
            "card",
            Card.of(exercise),
            "setting",
            setting,
            "problem",
            problemHtml,
            "help",
            TypingHelp.forPage(exercise),
            "oneLine",
            exercise.takesOneLine(),
            "arrangement",
            arrangement(exercise.kind(), problem),
            "form",
            Json.object(new FormPlan(exercise, setting.draftKey()))));
  }

  static String error(Refusal refusal, String path, String home) {
    return HtmlTemplates.render(
        "web/error",
        Map.of(
            "title",
            heading(refusal.code()),
            "message",
            refusal.message(),
            "home",
            home,
            "root",
            rootOf(path)));
  }

  /** The relative link from a path to the site's first page. */
  public static String rootOf(String path) {
    int depth = (int) path.chars().filter(c -> c == '/').count() - 1;
    return depth > 0 ? "../".repeat(depth) : "./";
  }

  /** A name as one segment of a path. */
  public static String segment(String name) {
    return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
  }

  public static void send(Context context, String html) {
    context.contentType("text/html; charset=utf-8").result(html.getBytes(StandardCharsets.UTF_8));
  }

  /** A wide screen shows the answer beside the given diagram, or else beside its own. */
  private static String arrangement(Kind kind, List<Block> problem) {
    return problem.stream().anyMatch(Block.Figure.class::isInstance)
        ? "side-by-side"
        : kind.guide().sort().hasDiagram() ? "with-diagram" : "";
  }

  /** The folder "2-nfa/extra_credit" is headed "2 NFA / extra credit". */
  private static String heading(String name) {
    String words = name.replaceAll("[-_]", " ").replace("/", " / ");
    return English.capitalized(
        ACRONYM.matcher(words).replaceAll(found -> Unicode.upperCase(found.group())));
  }
}
