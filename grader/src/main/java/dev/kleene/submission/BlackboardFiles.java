package dev.kleene.submission;

import dev.kleene.submission.archive.Item;
import dev.kleene.submission.richtext.Html;
import dev.kleene.submission.table.Heading;
import dev.kleene.text.Decoded;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blackboard's assignment download: for each attempt a receipt, and the files that it lists. */
final class BlackboardFiles {
  private static final Pattern NAME =
      Pattern.compile(
          "((.+_.+)_attempt_(\\d{4}-\\d\\d-\\d\\d)-(\\d\\d)-(\\d\\d)-(\\d\\d))(?:_(.+)|\\.txt)");
  private static final Pattern WHO = Pattern.compile("\\A[^:\\n]+: *(.*?) *\\(([^()\\n]+)\\) *\\n");
  private static final Pattern TYPED =
      Pattern.compile("(?s)\\A(?>.*?\\nSubmission Field: *\\n)(.*)\\nComments: *\\n");
  private static final Pattern COMMENT =
      Pattern.compile("(?s)\\A(?>.*?\\nComments: *\\n)(.*)\\nFiles:");
  private static final Pattern FILE =
      Pattern.compile("\\n\\h*Original filename: *(.+)\\n\\s*Filename: *(.+)");
  private static final int RECEIPT_BYTES = 1 << 20;

  private final Intake intake;
  private final List<Item> unread;

  private BlackboardFiles(Intake intake, List<Item> unread) {
    this.intake = intake;
    this.unread = unread;
  }

  static boolean isOne(Item item) {
    return !item.isFolder()
        && item.name().contains("_attempt_")
        && NAME.matcher(item.name()).matches();
  }

  /** Reads those of the items that are Blackboard's, and removes them from the list. */
  static void read(List<Item> items, Intake intake) {
    Map<String, List<Item>> attempts = new LinkedHashMap<>();
    for (Item item : items) {
      if (isOne(item)) {
        attempts.computeIfAbsent(parts(item).group(1), unused -> new ArrayList<>()).add(item);
      }
    }
    items.removeIf(BlackboardFiles::isOne);
    int title =
        titleLength(attempts.values().stream().map(files -> parts(files.get(0)).group(2)).toList());
    attempts
        .values()
        .forEach(files -> new BlackboardFiles(intake, items).readAttempt(files, title));
  }

  private void readAttempt(List<Item> files, int titleLength) {
    Matcher first = parts(files.get(0));
    Attempt attempt =
        Attempt.at(
            first.group(3) + " " + first.group(4) + ":" + first.group(5) + ":" + first.group(6));
    String username = first.group(2).substring(titleLength);
    String name = "";
    UploadReader reader = new UploadReader(intake.names());
    Map<String, String> originals = new HashMap<>();
    for (Item receipt : files.stream().filter(file -> parts(file).group(7) == null).toList()) {
      Decoded content = contentOf(receipt);
      Matcher who = WHO.matcher(content.text());
      if (who.find()) {
        name = who.group(1);
        username = who.group(2);
      }
      Matcher typed = TYPED.matcher(content.text());
      if (!typed.find()) {
        intake.skip(
            new Unmatched(
                receipt.label(),
                username,
                "",
                "It is a receipt in which no Submission Field was found.",
                ""));
      } else if (!typed.group(1).strip().startsWith("There is no student submission text")) {
        reader.readTyped(
            new Decoded(Html.ofCell(typed.group(1).strip()), content.unicode()),
            Source.of(receipt.label()),
            attempt);
      }
      Matcher comment = COMMENT.matcher(content.text());
      if (comment.find()
          && !comment.group(1).isBlank()
          && !comment.group(1).strip().startsWith("There are no student comments")) {
        intake.skip(
            new Unmatched(
                receipt.label(),
                username,
                "",
                "It is the student's comment.",
                comment.group(1).strip()));
      }
      // Only the last list is Blackboard's own; the student wrote what stands above it.
      String list = content.text().substring(Math.max(0, content.text().lastIndexOf("\nFiles:")));
      FILE.matcher(list)
          .results()
          .forEach(file -> originals.put(file.group(2).strip(), file.group(1).strip()));
    }
    List<Item> renamed =
        unread.stream()
            .filter(item -> !item.isFolder() && originals.containsKey(item.name()))
            .toList();
    unread.removeAll(renamed);
    renamed.forEach(
        file -> reader.read(file, originals.getOrDefault(file.name(), ""), attempt, null));
    for (Item file : files) {
      String suffix = parts(file).group(7);
      if (suffix != null) {
        reader.read(file, originals.getOrDefault(file.name(), suffix), attempt, null);
      }
    }
    intake.add(new Student(username, name, Map.of(Heading.USERNAME, username)), reader.finish());
  }

  private Decoded contentOf(Item receipt) {
    try {
      return Decoded.of(receipt.head(RECEIPT_BYTES));
    } catch (IOException e) {
      intake.skip(
          Unmatched.of(receipt.label(), "It cannot be read: " + InputException.reason(e) + "."));
      return new Decoded("", true);
    }
  }

  /** Titles and usernames may both hold "_", so the title is taken as what all names start with. */
  private static int titleLength(List<String> stems) {
    String title =
        stems.isEmpty() ? "" : stems.get(0).substring(0, stems.get(0).lastIndexOf('_') + 1);
    for (String stem : stems) {
      while (!stem.startsWith(title)) {
        title = title.substring(0, title.lastIndexOf('_', title.length() - 2) + 1);
      }
    }
    return title.length();
  }

  private static Matcher parts(Item file) {
    Matcher parts = NAME.matcher(file.name());
    if (!parts.matches()) {
      throw new IllegalArgumentException(file.name());
    }
    return parts;
  }
}
