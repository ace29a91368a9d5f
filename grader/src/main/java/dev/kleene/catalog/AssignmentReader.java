package dev.kleene.catalog;

import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.Spelling;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Fields;
import dev.kleene.yaml.Findings;
import dev.kleene.yaml.Node;
import dev.kleene.yaml.YamlParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of an assignment.yaml, and goes on past each fault to find the others. */
final class AssignmentReader {
  static final List<String> KEYS =
      List.of("title", "order", "due", "time-zone", "late", "extensions", "attempts", "version");
  static final List<String> LATE_KEYS = List.of("grace", "per-day", "closes");

  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:T| +)(\\d\\d?):(\\d\\d)(?::(\\d\\d))? *(Z|[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?:(\\d{1,4}) *d(?:ays?)?)? *(?:(\\d{1,5}) *h(?:ours?)?)? *(?:(\\d{1,6}) *m(?:in(?:ute)?s?)?)? *(?:(\\d{1,7}) *s(?:ec(?:ond)?s?)?)?");
  private static final Pattern PERCENT = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,4})?) *%");

  private final Fields fields;
  private final Findings findings;

  private AssignmentReader(Fields fields) {
    this.fields = fields;
    this.findings = fields.findings();
  }

  static AssignmentFile read(String text, Path file) throws InputException {
    if (YamlParser.isEmpty(text)) {
      return new AssignmentFile(file, List.of(), Assignment.of(List.of()));
    }
    Findings findings = new Findings(file);
    try {
      Node root = YamlParser.parse(text, findings);
      ExerciseReader.checkVersion(root);
      AssignmentReader reader = new AssignmentReader(new Fields(root, KEYS, findings));
      AssignmentFile read = new AssignmentFile(file, reader.order(), reader.settings());
      if (findings.faultCount() == 0) {
        return read;
      }
    } catch (Fault fault) {
      findings.add(fault);
    }
    throw new InputException(findings.faults());
  }

  private List<AssignmentFile.Listed> order() {
    List<AssignmentFile.Listed> order = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Node item : fields.items("order")) {
      String name = findings.attempt(() -> item.text().strip());
      if (name != null && seen.add(Node.keyword(name))) {
        order.add(new AssignmentFile.Listed(name, findings.locate(item.place())));
      } else if (name != null) {
        findings.add(item.fault(name + " is listed twice", "Remove one."));
      }
    }
    return List.copyOf(order);
  }

  private Assignment settings() {
    String title = fields.text("title", "");
    OptionalInt attempts = fields.number("attempts", 1, 1_000_000);
    ZoneId zone = zone();
    Node dueNode = fields.get("due");
    ZonedDateTime due = dueNode == null ? null : findings.attempt(() -> time(dueNode, zone));
    Optional<Deadline> deadline = findings.attempt(() -> deadline(due, zone), Optional.empty());
    List<Assignment.Extension> extensions =
        findings.attempt(() -> extensions(due, zone), List.of());
    for (String key : dueNode == null ? List.of("late", "extensions") : List.<String>of()) {
      Node.Entry entry = fields.entries().get(key);
      if (entry != null && !entry.value().isAbsent()) {
        findings.add(entry.key().fault(key + " needs due", "Add it, as in due: 2026-10-05 23:59."));
      }
    }
    return new Assignment(
        title, List.of(), deadline.orElse(null), extensions, attempts, findings.warnings());
  }

  /** After a fault it is UTC, so that the times can still be checked. */
  private ZoneId zone() {
    String example = "Name a place, as in time-zone: Europe/Berlin.";
    Node node = fields.get("time-zone");
    Node due = fields.get("due");
    if (node == null) {
      if (due != null) {
        findings.add(due.fault("due needs time-zone", example));
      }
      return ZoneOffset.UTC;
    }
    return findings.attempt(
        () -> {
          String typed = node.text().strip();
          Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
          try {
            return ZoneId.of(
                known.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed));
          } catch (DateTimeException e) {
            throw node.fault(
                English.quoted(typed) + " is not a time zone",
                known.stream()
                    .filter(
                        id ->
                            Node.keyword(id).endsWith("/" + Node.keyword(typed).replace(' ', '_')))
                    .findFirst()
                    .or(
                        () ->
                            Spelling.nearest(
                                typed, known.stream().filter(id -> id.contains("/")).toList()))
                    .map(id -> "Did you mean " + id + "?")
                    .orElse(example));
          }
        },
        ZoneOffset.UTC);
  }

  private Optional<Deadline> deadline(@Nullable ZonedDateTime due, ZoneId zone) throws Fault {
    Node node = fields.get("late");
    if (node == null) {
      return Optional.ofNullable(due)
          .map(time -> new Deadline(time, Duration.ZERO, BigDecimal.ZERO, null));
    }
    Fields late = new Fields(node, LATE_KEYS, findings);
    Node graceNode = late.get("grace");
    Node perDayNode = late.get("per-day");
    Node closesNode = late.get("closes");
    Duration grace =
        graceNode == null
            ? Duration.ZERO
            : findings.attempt(() -> length(graceNode), Duration.ZERO);
    BigDecimal perDay =
        perDayNode == null
            ? BigDecimal.ZERO
            : findings.attempt(() -> share(perDayNode), BigDecimal.ZERO);
    ZonedDateTime closes = closesNode == null ? null : time(closesNode, zone);
    if (due != null && closes != null && closesNode != null) {
      if (closes.isBefore(due)) {
        throw closesNode.fault("closes is before due", "Correct one of them.");
      } else if (closes.isBefore(due.plus(grace))) {
        findings.warn(closesNode.fault("the assignment closes before the grace ends", ""));
      }
    }
    return Optional.ofNullable(due).map(time -> new Deadline(time, grace, perDay, closes));
  }

  private List<Assignment.Extension> extensions(@Nullable ZonedDateTime due, ZoneId zone)
      throws Fault {
    Node node = fields.get("extensions");
    List<Assignment.Extension> extensions = new ArrayList<>();
    for (Node.Entry entry :
        node == null ? List.<Node.Entry>of() : node.pairs("{ann@example.edu: 2026-10-07 23:59}")) {
      ZonedDateTime own = findings.attempt(() -> time(entry.value(), zone));
      if (own != null && due != null && own.isBefore(due)) {
        findings.add(entry.value().fault("this extension ends before due", "Correct one of them."));
      } else if (own != null) {
        extensions.add(
            new Assignment.Extension(
                entry.key().value().strip(), own, findings.locate(entry.key().place())));
      }
    }
    return List.copyOf(extensions);
  }

  /** Only the order year, month, day is taken, since 05/10 is another day in another country. */
  private static ZonedDateTime time(Node node, ZoneId zone) throws Fault {
    String typed = node.text().strip();
    Matcher time = TIME.matcher(typed);
    if (!time.matches()) {
      throw node.fault(
          English.quoted(typed) + " is not a date with a time of day",
          "Write it as in 2026-10-05 23:59.");
    }
    try {
      LocalDateTime local =
          LocalDateTime.of(
              number(time, 1),
              number(time, 2),
              number(time, 3),
              number(time, 4),
              number(time, 5),
              number(time, 6));
      return time.group(7) == null
          ? local.atZone(zone).withLaterOffsetAtOverlap()
          : local.atOffset(ZoneOffset.of(time.group(7))).atZoneSameInstant(zone);
    } catch (DateTimeException e) {
      throw node.fault(
          "there is no such time as " + typed,
          "The order is year, month, day, and a day runs from 00:00 to 23:59:59.");
    }
  }

  private static Duration length(Node node) throws Fault {
    String typed = Node.keyword(node.text());
    Matcher length = LENGTH.matcher(typed.equals("0") ? "0m" : typed);
    if (typed.isEmpty() || !length.matches()) {
      throw node.fault(
          English.quoted(typed) + " is not a length of time", "Write it as in 15m, 2h or 1d 12h.");
    }
    return Duration.ofDays(number(length, 1))
        .plusHours(number(length, 2))
        .plusMinutes(number(length, 3))
        .plusSeconds(number(length, 4));
  }

  /** The sign is required, since a bare 1 may mean a point, a hundredth or all. */
  private static BigDecimal share(Node node) throws Fault {
    String typed = node.text().strip();
    Matcher percent = PERCENT.matcher(typed.equals("0") ? "0%" : typed);
    BigDecimal share = percent.matches() ? new BigDecimal(percent.group(1)).movePointLeft(2) : null;
    if (share == null || share.compareTo(BigDecimal.ONE) > 0) {
      throw node.fault(
          English.quoted(typed) + " is not a percentage from 0% to 100%", "Write it as in 10%.");
    }
    return share;
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }
}
