package dev.kleene.course;

import static dev.kleene.course.CourseFiles.RIGHT;
import static dev.kleene.course.CourseFiles.WRONG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.course.Visitor.Reply;
import dev.kleene.language.Referee;
import dev.kleene.web.Server;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("dev.kleene.course.Storage#available")
class HandingInTest {
  @Parameter Storage storage;
  @TempDir Path folder;
  @AutoClose RunningCourse course;

  @BeforeEach
  void write() throws Exception {
    course = new RunningCourse(folder, storage);
  }

  @Test
  void theReplyIsThePracticeServersAndTheBestAttemptCounts() throws Exception {
    Visitor ann = course.student("ann");
    try (Server practice =
        Server.start(folder.resolve("hw1"), "127.0.0.1", 0, Referee.brics(), notice -> {})) {
      for (String answer : List.of(WRONG, RIGHT, "0*")) {
        assertThat(ann.handIn("hw1/q1", answer).text())
            .isEqualTo(
                new Visitor(practice.address())
                    .post("api/exercises/q1/check", Map.of("answer", answer))
                    .text());
      }
    }
    assertThat(ann.score("hw1")).isEqualTo("4");
    assertThat(ann.attempts("hw1/q1").findValuesAsText("counts"))
        .containsExactly("false", "true", "false");
    Reply fourth = ann.handIn("hw1/q1", RIGHT);
    assertThat(List.of(fourth.status(), fourth.field("error")))
        .containsExactly(409, "no-attempts-left");
    assertThat(course.student("bob").attempts("hw1/q1")).isEmpty();
    assertThat(ann.post("api/exercises/q1/check", Map.of("answer", RIGHT)).status()).isEqualTo(404);
  }

  @Test
  void anAnswerThatCannotBeReadIsKeptAndUsesNoAttempt() throws Exception {
    Visitor ann = course.student("ann");
    for (String unreadable : List.of("(0+1", "0\0" + "1", "2", "0".repeat(100_500))) {
      assertThat(ann.handIn("hw1/q1", unreadable).field("status")).isEqualTo("invalid");
    }
    assertThat(ann.handIn("hw1/q1", " ").field("status")).isEqualTo("missing");
    for (int i = 0; i < 3; i++) {
      assertThat(ann.handIn("hw1/q1", WRONG).status()).isEqualTo(200);
    }
    assertThat(ann.attempts("hw1/q1").findValuesAsText("uses_attempt"))
        .containsExactly("false", "false", "false", "false", "true", "true", "true");
    assertThat(ann.handIn("hw1/q1", "(0+1").status()).isEqualTo(409);
  }

  @Test
  void requestsAtOnceCannotExceedTheAttemptsEvenOnTwoServers() throws Exception {
    Visitor ann = course.student("ann");
    List<Visitor> tabs = List.of(ann, ann.at(course.start().address()));
    ExecutorService threads = Executors.newFixedThreadPool(24);
    List<Integer> statuses = new ArrayList<>();
    for (Future<Reply> reply :
        threads.invokeAll(
            IntStream.range(0, 24)
                .<Callable<Reply>>mapToObj(
                    i -> () -> tabs.get(i % 2).handIn("hw1/q1", "0".repeat(i + 1)))
                .toList())) {
      statuses.add(reply.get().status());
    }
    threads.shutdown();
    assertThat(statuses).containsOnly(200, 409).filteredOn(status -> status == 200).hasSize(3);
    assertThat(tabs.get(0).attempts("hw1/q1")).hasSize(3).isEqualTo(tabs.get(1).attempts("hw1/q1"));
  }

  @Test
  void aSecondClickOnThePageCostsNothing() throws Exception {
    Visitor ann = course.student("ann");
    String page = "assignments/hw1/exercises/q1/";
    assertThat(ann.post(page + "confirmation", Map.of("answer", "(0|1)*1")).field("html"))
        .contains("(0∪1)*1", "attempt 1 of 3");
    assertThat(ann.post(page + "confirmation", Map.of("answer", "(0")).field("html")).isEmpty();
    assertThat(ann.attempts("hw1/q1")).isEmpty();
    assertThat(ann.post(page + "check", Map.of("answer", WRONG)).text())
        .isEqualTo(ann.post(page + "check", Map.of("answer", WRONG)).text());
    assertThat(ann.attempts("hw1/q1")).hasSize(1);
  }

  @Test
  void theLookBeforeHandingInNamesTheStepsThatCannotBeReadAndNoVerdict() throws Exception {
    course.files.write(
        "hw1/q3.yaml",
        "kind: state-elimination\nalphabet: ab\ngiven: {automaton: {start: p, accept: p, transitions: {p: {a: p}}}}\n");
    Visitor ann = course.student("ann");
    String look = "assignments/hw1/exercises/q3/confirmation";
    String working = "eliminate p\n(S,F) = %s\nresult = a*";
    assertThat(ann.post(look, Map.of("answer", working.formatted("a*x"))).field("html"))
        .contains("cannot be read, and earns nothing");
    assertThat(
            ann.post(look, Map.of("answer", working.formatted("b*")))
                .field("html")
                .replace("b*", "a*"))
        .isEqualTo(ann.post(look, Map.of("answer", working.formatted("a*"))).field("html"))
        .contains("can read all of it");
    assertThat(
            ann.post(
                    "assignments/hw1/exercises/q2/confirmation",
                    Map.of("answer", "start: a\naccept: a\na, 0 -> a\na, 7 -> a"))
                .field("html"))
        .isEmpty();
  }

  @Test
  void aFaultThatTellsOfTheLanguageUsesAnAttempt() throws Exception {
    String machine =
        "{automaton: {start: p, accept: q, transitions: {p: {0: q, 1: p}, q: {0: q, 1: q}}}}";
    course.files.write(
        "hw1/q3.yaml",
        "kind: product\nalphabet: '01'\ngiven: {all: [" + machine + ", " + machine + "]}\n");
    Visitor ann = course.student("ann");
    assertThat(ann.handIn("hw1/q3", "start: x\naccept: x\nx, 0 -> x\nx, 1 -> x").field("status"))
        .isEqualTo("invalid");
    assertThat(ann.attempts("hw1/q3").findValuesAsText("uses_attempt")).containsExactly("true");
  }
}
