package dev.kleene.submission;

import dev.kleene.submission.table.Heading;
import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Who handed something in.
 *
 * @param id unique in the class
 * @param name empty unless the input has one beside the id
 * @param handles what else a platform knows the student by, for finding a row in its gradebook
 */
public record Student(String id, String name, Map<Heading, String> handles) {
  public Student {
    handles = Map.copyOf(handles);
  }

  public static Student of(String id) {
    return new Student(id, "", Map.of());
  }

  /** An identifier of this kind, less what a platform writes around it; empty if it is none. */
  public static String handle(Heading kind, String cell) {
    if (kind == Heading.PARTICIPANT) {
      int start = cell.length();
      while (start > 0 && Character.isDigit(cell.charAt(start - 1))) {
        start--;
      }
      return start == cell.length() ? cell : cell.substring(start);
    } else if (cell.equals("-")
        || (kind == Heading.EMAIL
            && cell.regionMatches(true, 0, "anonym", 0, 6)
            && cell.indexOf('@') < 0)) {
      return "";
    }
    String bare = cell.startsWith("#") ? cell.substring(1) : cell; // As Brightspace exports it.
    return bare.indexOf('@') >= 0 ? Unicode.lowerCase(bare) : bare;
  }

  /** What people call the student. */
  public String label() {
    return fullName().isBlank() ? id : name;
  }

  /** The name, unless it is what Canvas leaves of one in a file's name, which proves nothing. */
  String fullName() {
    return id.equals(handles.get(Heading.ID))
            && name.indexOf(' ') < 0
            && name.chars().noneMatch(Character::isUpperCase)
        ? ""
        : name;
  }

  /** Whatever the order of the words, their case and their accents. */
  static boolean isSameName(String a, String b) {
    return a.equals(b) || Heading.key(a).equals(Heading.key(b)) || words(a).equals(words(b));
  }

  /** As "Ann Lee", "Lee, Annie" and "Ann M. Lee" may be. */
  public static boolean mayBeSameName(String a, String b) {
    return abbreviates(a, b) || abbreviates(b, a) || isSameName(a, b);
  }

  private static boolean abbreviates(String name, String other) {
    List<String> rest = new ArrayList<>(words(other));
    for (String word : words(name)) {
      Optional<String> found =
          rest.contains(word)
              ? Optional.of(word)
              : rest.stream()
                  .filter(each -> each.startsWith(word) || word.startsWith(each))
                  .findFirst();
      if (found.isEmpty()) {
        return false;
      }
      rest.remove(found.get());
    }
    return true;
  }

  private static List<String> words(String name) {
    return Stream.of(name.split("[\\s,._-]+", -1))
        .map(Heading::key)
        .filter(word -> !word.isEmpty())
        .sorted()
        .toList();
  }

  /** With whatever more another file says of the same student. */
  Student merge(Student other) {
    if ((other.name.isEmpty() || other.name.equals(name))
        && (other.handles.isEmpty() || other.handles.equals(handles))) {
      return this;
    }
    Map<Heading, String> all = new EnumMap<>(Heading.class);
    all.putAll(other.handles);
    all.putAll(handles);
    return new Student(
        id,
        fullName().isEmpty() && (name.isEmpty() || !other.fullName().isEmpty()) ? other.name : name,
        all);
  }
}
