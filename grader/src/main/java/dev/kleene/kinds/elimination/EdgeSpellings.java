package dev.kleene.kinds.elimination;

import dev.kleene.kinds.elimination.EliminationItem.Arrow;
import dev.kleene.kinds.elimination.EliminationItem.Heading;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.steps.Equations;
import dev.kleene.steps.IndexedName;
import dev.kleene.steps.Sentences;
import dev.kleene.steps.Working.Head;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The patterns of headings and edges, for one graph. */
final class EdgeSpellings {
  private enum Form {
    /** The label follows the head. */
    ASSIGNED,
    /** The label follows the head, which is a phrase or a path. */
    LOOSE,
    /** The label is in the head. */
    LABELLED
  }

  private record Spelling(Form form, Pattern pattern) {}

  private static final String ARROW = Spellings.ARROW;

  /** The form's "eliminate" with no state filled in. */
  private static final Pattern LEFT_BLANK =
      Pattern.compile("eliminate(?=\\h{0,9}(?:$|[;\\n]|eliminate\\b|result\\h?=))");

  private static final String VERB =
      "(?<!\\p{L})(?i:(?:after )?(?:eliminat|remov|delet)(?:e|ing|ed|ion(?: of)?|al(?: of)?)|rip(?:ping)?(?: out)?|elim\\.?|eliminar|eliminiere|quitar|remover|entferne):?\\h{1,9}";
  private static final Pattern LEADS_ON =
      Pattern.compile("\\h?(?:[-–—]{1,3}[^\\h-]|" + ARROW + ")");

  private final GraphNames names;
  private final List<Pattern> headings;
  private final List<Spelling> spellings;
  private final Pattern ends;

  EdgeSpellings(GraphNames names) {
    this.names = names;
    String from = names.group("from");
    String to = names.group("to");
    String via = names.group("via");
    String pair =
        "(?i:(?<!\\p{L})(?:new|R|label|edge|δ)(?:['′]{1,3}|_\\{?new}?)?\\h?)?[(\\[]\\h?"
            + from
            + "\\h?(?:,|"
            + ARROW
            + ")\\h?"
            + to
            + "\\h?[)\\]]";
    String arrow = from + "\\h{0,3}(?:" + ARROW + "|\\hto\\h)\\h{0,3}" + to;
    String path = from + "\\h?" + ARROW + "\\h?" + via + "\\h?" + ARROW + "\\h?" + to;
    String note = "(?:\\h\\([\\p{L}\\p{N}_\\h-]{3,30}\\))?";
    String becomes =
        "(?:,?(?:\\h\\p{L}{2,12}){0,3}?"
            + Equations.ASSIGNS
            + "|,?(?:\\h\\p{L}{2,12}){0,2}?\\h(?i:becomes|is|gives|with label|label(?:l?ed)?)(?:\\h(?:now|label(?:l?ed)?))?(?=\\h))";
    String shape = "(?:\\({1,3}[^()]{1,20}\\){1,3})?"; // as Mermaid draws a state
    this.ends =
        Pattern.compile(
            "(?:"
                + pair.replace("?<from>", "?<p>").replace("?<to>", "?<q>")
                + "|"
                + from
                + "\\h?(?:,|"
                + ARROW
                + "|\\hto\\h)\\h?(?:"
                + via
                + "\\h?"
                + ARROW
                + "\\h?)?"
                + to
                + ")");
    this.headings =
        Stream.of(
                VERB
                    + "(?i:(?:the )?(?:\\p{L}{1,12} )?(?:state|node|estado|zustand)\\h{1,9})?"
                    + from,
                from + "\\h(?i:is\\h)?(?i:eliminated|removed)\\b")
            .map(Pattern::compile)
            .toList();
    this.spellings =
        List.of(
            spelling(
                Form.LABELLED,
                from + shape + "\\h{0,3}-->\\|\"?(?<label>.{1,2000}?)\"?\\|\\h" + to + shape + "$"),
            spelling(
                Form.LABELLED,
                from
                    + "\\h{0,3}(?:[-–—]{1,3}+|==?(?=[^\\h=>][^=]{0,2000}==?>))(?<label>[^>→=]{1,2000}?)(?:[-–—]{0,3}(?:->|→)|==?>)\\h{0,3}"
                    + to),
            spelling(Form.LOOSE, path + becomes),
            spelling(Form.ASSIGNED, pair + note + Equations.ASSIGNS),
            spelling(Form.ASSIGNED, arrow + note + Equations.ASSIGNS),
            spelling(Form.LOOSE, "(?:" + arrow + ")" + becomes),
            spelling(Form.LOOSE, pair + becomes),
            spelling(
                Form.LABELLED,
                from
                    + "\\h{0,3}"
                    + ARROW
                    + "(?:\\^\\{|\\[|\\{)(?<label>[^>→=]{1,2000}?)[\\]}]\\h{0,3}"
                    + to),
            spelling(
                Form.LABELLED,
                from
                    + "\\h{0,3}"
                    + ARROW
                    + "(?<label>\\([^>→=]{1,2000}?\\)\\S{0,2000}|[^\\h>→=]{1,2000}+)\\h{1,3}"
                    + to
                    + "(?=\\h?(?:$|[,.;\\n])|\\h(?:[\\h(\\[–—-]|"
                    + ARROW
                    + "|\\p{L}))"),
            spelling(
                Form.LABELLED,
                "(?<!\\p{L})\\("
                    + from
                    + ",\\h?(?![^(,]{0,2000}\\))(?<label>[^,=]{1,2000}+),\\h?"
                    + to
                    + "\\)(?!\\h?=)"),
            spelling(Form.LOOSE, "(?i:(?:self-?\\h?)?loop\\h(?:on|at)\\h)(?<to>)" + from + becomes),
            spelling(Form.LOOSE, from + "(?<to>)\\h(?i:(?:self-?\\h?)?loop)" + becomes));
  }

  private static Spelling spelling(Form form, String pattern) {
    return new Spelling(form, Pattern.compile(pattern));
  }

  /** The edge that the whole of a table's cell names, as "(p,q)", "p → q" or "p → r → q". */
  Optional<Arrow> named(String cell) {
    Matcher edge = Matching.matcher(cell, ends);
    if (!edge.matches()) {
      return Optional.empty();
    }
    boolean paired = edge.group("p") != null;
    Arrow arrow =
        new Arrow(
            edge.group(paired ? "p" : "from"),
            edge.group(paired ? "q" : "to"),
            Span.NOWHERE,
            edge.group("via") != null);
    return Optional.of(arrow).filter(this::hasKnownEnd);
  }

  List<Head<EliminationItem>> heads(PlainText plain, Span line) {
    String text = plain.text();
    List<Head<EliminationItem>> heads = new ArrayList<>();
    for (Matcher blank = within(LEFT_BLANK, text, line); blank.find(); ) {
      heads.add(new Head<>(new Span(blank.start(), blank.end()), new Heading(""), false));
    }
    for (Pattern pattern : headings) {
      for (Matcher heading = within(pattern, text, line); heading.find(); ) {
        if (names.isState(heading.group("from"))
            || Matching.matches(heading.group("from"), "\\p{L}[_{}\\d]*+")) {
          int end = heading.end() + (text.startsWith(":", heading.end()) ? 1 : 0);
          heads.add(
              new Head<>(
                  new Span(heading.start(), end), new Heading(heading.group("from")), false));
        }
      }
    }
    for (Spelling spelling : spellings) {
      Matcher edge = within(spelling.pattern, text, line);
      while (edge.find()) {
        Optional<Head<EliminationItem>> head = head(spelling.form, edge, plain);
        head.ifPresent(heads::add);
        edge.region(head.isPresent() ? head.get().span().end() : edge.start() + 1, line.end());
      }
    }
    IndexedName.in(plain, line).forEach(name -> indexed(name, text, line).ifPresent(heads::add));
    return heads;
  }

  private Optional<Head<EliminationItem>> head(Form form, Matcher edge, PlainText plain) {
    String from = edge.group("from");
    String to = edge.group("to").isEmpty() ? from : edge.group("to");
    if (form != Form.LABELLED) {
      Arrow arrow = new Arrow(from, to, Span.NOWHERE, form == Form.LOOSE);
      return (form == Form.LOOSE ? names.isState(from) && names.isState(to) : hasKnownEnd(arrow))
          ? Optional.of(new Head<>(new Span(edge.start(), edge.end()), arrow, true))
          : Optional.empty();
    }
    Arrow arrow = new Arrow(from, to, new Span(edge.start("label"), edge.end("label")), false);
    boolean isState =
        names.isExact(edge.group("label").strip())
            && !plain.alphabet().spells(edge.group("label").strip());
    // In "p -a→ q -b→ r" the next edge begins at q.
    boolean leadsOn =
        Matching.matcher(plain.text(), LEADS_ON).region(edge.end(), edge.regionEnd()).lookingAt();
    return hasKnownEnd(arrow)
            && !isState
            && !new Sentences(plain).holdsWord(arrow.label())
            && !isWord(from)
            && !isWord(to)
        ? Optional.of(
            new Head<>(
                new Span(edge.start(), leadsOn ? edge.start("to") : edge.end()), arrow, false))
        : Optional.empty();
  }

  /** R_{02} or R'_{s,2}. With a superscript it belongs to the path construction. */
  private Optional<Head<EliminationItem>> indexed(IndexedName name, String text, Span line) {
    List<String> ends =
        name.below().size() == 1
            ? IndexedName.parted(name.below().get(0), names::isState)
            : name.below();
    if (ends.size() != 2 || !name.above().isEmpty()) {
      return Optional.empty();
    }
    Arrow arrow = new Arrow(ends.get(0), ends.get(1), Span.NOWHERE, false);
    return name.assignment(text, line)
        .filter(head -> hasKnownEnd(arrow))
        .map(head -> new Head<>(head, arrow, true));
  }

  private boolean hasKnownEnd(Arrow arrow) {
    return names.isState(arrow.from()) || names.isState(arrow.to());
  }

  private boolean isWord(String end) {
    return !names.isState(end) && Matching.matches(end, "\\p{Ll}{2,}");
  }

  private static Matcher within(Pattern pattern, String text, Span line) {
    return Matching.matcher(text, pattern)
        .region(line.start(), line.end())
        .useTransparentBounds(true);
  }
}
