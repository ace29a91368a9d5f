package dev.kleene.submission.table;

import dev.kleene.text.Unicode;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a column holds, going by its header. The spellings are those of the platforms, in English
 * and, for Moodle and the forms, in German, French and Spanish. Earlier spellings are preferred.
 */
public enum Heading {
  STUDENT("student", "students", "learner", "user"),
  /** Moodle's "Participant 4711". */
  PARTICIPANT("identifier", "identifiant", "identificador"),
  /** The platform's own number for a user. */
  ID("id", "user id", "canvas id", "canvas user id"),
  EMAIL(
      "email address",
      "email",
      "student email",
      "mail",
      "e-mail-adresse",
      "adresse de courriel",
      "adresse e-mail",
      "courriel",
      "dirección de correo",
      "dirección de correo electrónico",
      "correo electrónico"),
  USERNAME(
      "username",
      "sis login id",
      "login",
      "login id",
      "netid",
      "anmeldename",
      "nutzername",
      "benutzername",
      "nom d'utilisateur",
      "nombre de usuario"),
  /** The institution's number for a student. */
  NUMBER(
      "student id",
      "student number",
      "student no",
      "sis user id",
      "sis id",
      "sid",
      "id number",
      "org defined id",
      "roll number",
      "roll no",
      "matrikelnummer",
      "matrikelnr",
      "id-nummer",
      "numéro d'identification",
      "número de id"),
  NAME(
      "full name",
      "name",
      "student name",
      "your name",
      "vollständiger name",
      "nom complet",
      "nombre completo"),
  FIRST_NAME("first name", "given name", "vorname", "prénom", "nombre"),
  LAST_NAME(
      "last name",
      "surname",
      "family name",
      "nachname",
      "nom",
      "nom de famille",
      "apellido(s)",
      "apellido"),
  EXERCISE(
      "exercise",
      "exercise id",
      "q title",
      "question",
      "problem",
      "task",
      "q text",
      "question text"),
  ANSWER(
      "answer",
      "response",
      "online text",
      "texteingabe online",
      "texte en ligne",
      "texto en línea"),
  ATTEMPT("attempt", "attempt number", "attempt no", "versuch", "tentative", "intento"),
  TIME(
      "started",
      "started on",
      "attempt start",
      "begonnen",
      "begonnen am",
      "commencé",
      "commencé le",
      "comenzado",
      "comenzado el",
      "submitted",
      "submitted at",
      "submission time",
      "date submitted",
      "timestamp",
      "completion time",
      "completed",
      "attempt end",
      "last modified (submission)",
      "beendet",
      "terminé",
      "finalizado",
      "zeitstempel",
      "horodateur",
      "marca temporal",
      "fertigstellungszeit",
      "heure de fin",
      "hora de finalización",
      "zuletzt geändert (abgabe)",
      "time",
      "date",
      "start time",
      "startzeit",
      "heure de début",
      "hora de inicio"),
  STATUS("status", "state", "état", "statut", "estado"),
  GRADE("grade", "bewertung", "note", "calificación"),
  MAXIMUM("maximum grade", "bestwertung", "note maximale", "calificación máxima"),
  SCALE("scale", "skala", "barème", "escala"),
  COMMENTS(
      "feedback comments",
      "feedback to learner",
      "feedback als kommentar",
      "feedback par commentaires",
      "comentarios de retroalimentación"),
  GROUP("group", "gruppe", "groupe", "grupo", "gruppo", "groep", "grupp", "grupa", "группа"),
  /** "No" where Moodle will pass over a grade that is uploaded. */
  CHANGEABLE(
      "grade can be changed",
      "bewertung kann geändert werden",
      "la note peut être modifiée",
      "la calificación puede cambiarse",
      "la calificación puede ser cambiada"),
  /** A platform's bookkeeping, which holds no answer. */
  BOOKKEEPING(
      "section",
      "section id",
      "section sis id",
      "section ids",
      "section names",
      "section sis ids",
      "root account",
      "integration id",
      "institution",
      "department",
      "duration",
      "time taken",
      "dauer",
      "verbrauchte zeit",
      "elapsed time",
      "score",
      "total",
      "total score",
      "total points",
      "points",
      "punktzahl",
      "gesamtpunktzahl",
      "feedback",
      "quiz feedback",
      "last modified time",
      "last modified (grade)",
      "last access",
      "availability",
      "end-of-line indicator",
      "last downloaded from this course",
      "grading notes",
      "notes format",
      "feedback format",
      "child course id"),
  OTHER;

  private static final Map<String, Heading> BY_SPELLING = new HashMap<>();

  static {
    for (Heading heading : values()) {
      heading.spellings().forEach(spelling -> BY_SPELLING.put(spelling, heading));
    }
  }

  private final String keys;

  Heading(String... spellings) {
    this.keys = String.join(" ", List.of(spellings).stream().map(Heading::key).toList());
  }

  public static Heading of(String header) {
    return BY_SPELLING.getOrDefault(key(header), OTHER);
  }

  /** The letters and digits of {@code text}, in lower case and without accents. */
  public static String key(String text) {
    String plain = Unicode.lowerCase(Unicode.normalized(text, Normalizer.Form.NFKD));
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** Whether a column of times says when attempts began, and so not when they were handed in. */
  public static boolean isStart(String header) {
    return Stream.of("start", "begonnen", "commence", "comenzado", "debut", "inicio")
        .anyMatch(key(header)::contains);
  }

  /** Whether such a column says who a row is about. */
  public boolean identifies() {
    return compareTo(LAST_NAME) <= 0;
  }

  List<String> spellings() {
    return keys.isEmpty() ? List.of() : List.of(keys.split(" ", -1));
  }
}
