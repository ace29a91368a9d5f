package dev.kleene.submission;

import dev.kleene.submission.Submissions.Work;
import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Heading;
import dev.kleene.text.English;
import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each person's work apart. An id is one person unless it comes with names that cannot be one
 * person's; then each name is a student, and the instructor is told.
 */
final class People {
  private final Map<String, List<Person>> byId = new LinkedHashMap<>();
  private final boolean trustsIds;

  /** One student's work so far. */
  static final class Person {
    final List<Answer> answers = new ArrayList<>(1);
    List<UnlabelledText> strays = List.of();

    /** Whether something that may have been an answer was not used. */
    boolean hasUnusedFiles;

    /** From Moodle's worksheet, since its download of files has no times. */
    HandIn handIn = HandIn.UNKNOWN;

    @Nullable LmsAddress address;

    private Student student;
    private @Nullable String otherName;

    private Person(Student student) {
      this.student = student;
    }

    Work work() {
      return new Work(student, answers, strays, handIn, address);
    }

    String id() {
      return student.id();
    }
  }

  /** {@code trustsIds} if the user has said which column identifies students. */
  People(boolean trustsIds) {
    this.trustsIds = trustsIds;
  }

  Person enrol(Student student) {
    List<Person> sharing = byId.computeIfAbsent(key(student.id()), unused -> new ArrayList<>(1));
    boolean rounded = Cells.isRounded(student.id());
    for (Person person : sharing) {
      String known = person.student.fullName();
      String name = student.fullName();
      boolean both = !name.isEmpty() && !known.isEmpty();
      // With no name, it cannot be said which of several it is.
      boolean same =
          both ? Student.isSameName(known, name) : (sharing.size() == 1 || name.equals(known));
      if (same || (both && !rounded && (trustsIds || Student.mayBeSameName(known, name)))) {
        person.otherName = same ? person.otherName : name;
        person.student = person.student.merge(student);
        return person;
      }
    }
    sharing.add(new Person(student));
    return sharing.get(sharing.size() - 1);
  }

  boolean knows(String id) {
    return byId.containsKey(key(id));
  }

  /** Everyone, in plain string order of an id that is now their own. Call it once. */
  List<Person> settle(Consumer<String> warn) {
    List<Person> all = new ArrayList<>();
    List<String> split = new ArrayList<>();
    List<String> joined = new ArrayList<>();
    List<String> rounded = new ArrayList<>();
    for (List<Person> sharing : byId.values()) {
      if (Cells.isRounded(sharing.get(0).id())) {
        rounded.add(sharing.get(0).id());
      }
      for (Person person : sharing) {
        Student student = person.student;
        if (sharing.size() > 1 && !student.name().isEmpty()) {
          person.student =
              new Student(
                  student.id() + " (" + student.name() + ")", student.name(), student.handles());
          split.add(person.id());
        }
        if (person.otherName != null) {
          joined.add(student.id() + " (" + student.name() + " / " + person.otherName + ")");
        }
        all.add(person);
      }
    }
    all.sort(Comparator.comparing(Person::id));
    warn(
        warn, "A spreadsheet has rounded these ids, so they are nobody's real ones: ", rounded, "");
    warn(
        warn,
        "One id comes with different names, so each name is graded as a student: ",
        split,
        " If they are one person, write the name alike, or name the id's column with --student-column.");
    warn(warn, "One id comes with two names, and is graded as one student: ", joined, "");
    warn(
        warn,
        "These ids are nearly the same, but are graded as different students: ",
        alike(all),
        "");
    return all;
  }

  private static List<String> alike(List<Person> all) {
    Map<String, String> seen = new HashMap<>();
    List<String> alike = new ArrayList<>();
    for (Person person : all) {
      String other = seen.putIfAbsent(IdIndex.loosely(Heading.key(person.id())), person.id());
      if (other != null) {
        alike.add(other + " / " + person.id());
      }
    }
    return alike;
  }

  private static void warn(
      Consumer<String> warn, String lead, List<String> students, String advice) {
    if (!students.isEmpty()) {
      warn.accept(lead + English.and(students) + "." + advice);
    }
  }

  /** An e-mail address is the same in any letter case. */
  private static String key(String id) {
    return id.indexOf('@') < 0 ? id : Unicode.lowerCase(id);
  }
}
