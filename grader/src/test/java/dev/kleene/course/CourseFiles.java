package dev.kleene.course;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A small course of made-up students, in a folder. */
public record CourseFiles(Path folder) {
  /** It is in no answer that the tests give, and so must never be in what a student is sent. */
  static final String TARGET = "(1+00*1)*00*1";

  static final String RIGHT = "(0+1)*01";
  static final String WRONG = "(0+1)*1";
  static final String Q1 =
      "title: Ends in 01\nprompt: Give an expression for the words that end in 01.\nalphabet: [0, 1]\npoints: 4\nfeedback: hints\ntarget: {regex: '"
          + TARGET
          + "'}\n";
  static final String RULES = "title: Homework 1\nattempts: 3\n";

  /** Noon on the day before {@link #DEADLINE}'s assignment is due. */
  static final Instant EARLY = Instant.parse("2030-10-04T10:00:00Z");

  static final String DEADLINE =
      "due: 2030-10-05 12:00\ntime-zone: Europe/Berlin\nlate: {per-day: 25%, closes: 2030-10-08 12:00}\n";

  /** hw1 is worth 10 points, and hw2 has no rules. */
  static CourseFiles in(Path folder) throws IOException {
    return new CourseFiles(folder)
        .write("hw1/assignment.yaml", RULES)
        .write("hw1/q1.yaml", Q1)
        .write(
            "hw1/q2.yaml",
            "title: An even number of 0s\nkind: dfa\nalphabet: [0, 1]\npoints: 4\ntarget: {regex: '(1+01*0)*'}\n")
        .write("hw1/q3.yaml", "title: A proof\nkind: manual\npoints: 2\n")
        .write("hw2/q1.yaml", Q1)
        .write("roster.csv", "student,name,role\nann,Ann Lee,\nbob,Bob Öz,\ntia,Tia Roy,staff\n");
  }

  public CourseFiles write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  /** By student. */
  public Map<String, String> links() throws IOException {
    return rows(Files.readString(folder.resolve(".kleene/links.csv"))).stream()
        .collect(Collectors.toMap(row -> row.get("student"), row -> row.get("link")));
  }

  public static List<Map<String, String>> rows(String csv) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(csv.replace("\uFEFF", "")))
        .stream()
        .map(CSVRecord::toMap)
        .toList();
  }
}
