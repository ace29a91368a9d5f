package dev.kleene.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.testing.Run;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CourseCommandTest {
  private static final String LMS =
      "{issuer: a, client-id: b, deployments: [1], auth-url: 'https://a/', token-url: 'https://a/', jwks-url: 'https://a/'}";

  @TempDir Path folder;

  @BeforeEach
  void writeAnAssignment() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("hw1")).resolve("q.yaml"),
        "alphabet: a\ntarget: {regex: a}\n");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "course.yaml", "titel: x", "course.yaml:1:1: unknown key titel. Did you mean title?"),
        Arguments.of("course.yaml", "version: 2", "Use a newer Kleene."),
        Arguments.of(
            "course.yaml",
            "lti: " + LMS.replace("jwks-url: 'https", "jwks-url: 'http"),
            "is not an https address"),
        Arguments.of("course.yaml", "lti: " + LMS.replace("[1]", "[]"), "this is empty"),
        Arguments.of(
            "course.yaml",
            "lti: " + LMS.replace("client-id: b, ", ""),
            "the key client-id is missing"),
        Arguments.of("course.yaml", "lti: [" + LMS + ", " + LMS + "]", "listed twice"),
        Arguments.of(
            "roster.csv", "name,section\nAnn,1", "a roster needs the columns student and name"),
        Arguments.of(
            "roster.csv",
            "student,name\nann,Ann Lee\nANN,Ann Roy",
            "roster.csv: row 3: an earlier row has the student ANN too"),
        Arguments.of(
            "roster.csv",
            "student,name\nann,Ann\n,Bob",
            "roster.csv: row 3: the student is left blank"),
        Arguments.of(
            "roster.csv", "student,name\n1.23457E+11,Ann", "a spreadsheet has rounded the id"),
        Arguments.of(
            "roster.csv", "student,name,role\nann,Ann,Observer", "must be student or staff"),
        Arguments.of("roster.csv", "student,name\n", "lists no student"),
        Arguments.of(
            ".kleene/course.db",
            "This is no database, but a long enough text.",
            "course.db: the database cannot be used"),
        Arguments.of(".kleene/lti-key.json", "{}", "this is not a private key"),
        Arguments.of(".kleene/instructor-token", "secret", "this is not a token"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyFileIsNamed(String name, String text, String message) throws IOException {
    Files.writeString(folder.resolve("roster.csv"), "student,name\nann,Ann\n");
    Files.createDirectories(folder.resolve(".kleene"));
    Files.writeString(folder.resolve(name), text);
    assertRefused(message, folder, "--roster", folder.resolve("roster.csv"));
  }

  @Test
  void aFaultyArgumentIsNamed() throws IOException {
    assertRefused("has no assignment", folder.resolve("hw1"));
    assertRefused("no such file or folder", folder.resolve("nowhere"));
    assertRefused("--url must be an address", folder, "--url", "kleene.example.edu");
    assertRefused(
        "--database takes a PostgreSQL address",
        folder,
        "--database",
        "postgres://localhost/kleene");
    try (ServerSocket silent = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      String url =
          "jdbc:postgresql://127.0.0.1:"
              + silent.getLocalPort()
              + "/kleene?password=hunter2&socketTimeout=1&sslmode=disable";
      assertThat(assertRefused("the database cannot be used", folder, "--database", url))
          .doesNotContain("hunter2");
    }
  }

  private static String assertRefused(String message, Object... args) {
    Run run =
        Run.kleene(Stream.concat(Stream.of("course", "--port", "0"), Stream.of(args)).toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    return run.err();
  }
}
