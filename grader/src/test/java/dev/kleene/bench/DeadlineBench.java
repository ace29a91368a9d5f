package dev.kleene.bench;

import dev.kleene.catalog.Kinds;
import dev.kleene.course.CourseFiles;
import dev.kleene.course.CourseProcess;
import dev.kleene.course.LoopbackLms;
import dev.kleene.course.Storage;
import dev.kleene.course.Visitor;
import dev.kleene.solution.Statements;
import dev.kleene.testing.Fixtures;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The last minute before a deadline: 1,000 made-up students, launched from a loopback LMS, hand in
 * ten answers each at random times. An answer's time runs from when it was due to be sent, so a
 * server that stalls cannot hide that by slowing its clients. That minute comes twice: to a server
 * that has just started, and then to the same one with other answers. It runs on SQLite, and then
 * on two servers with one PostgreSQL, and fails if an answer is refused or any mark differs.
 */
public final class DeadlineBench {
  private static final int STUDENTS = 1000;
  private static final Duration MINUTE = Duration.ofSeconds(60);
  private static final List<String> KINDS =
      List.of(
          "regex",
          "regex",
          "regex",
          "regex",
          "dfa",
          "dfa",
          "nfa",
          "subset-construction",
          "state-elimination",
          "minimization");

  private record Planned(long nanos, int student, String exercise, String answer) {}

  private DeadlineBench() {}

  public static void main(String[] args) throws Exception {
    System.out.println("| Setting | Median | 99th percentile | Slowest |\n|---|---|---|---|");
    List<Map<String, String>> marks = run(Storage.SQLITE, 1);
    if (Storage.POSTGRESQL.isAvailable() && !run(Storage.POSTGRESQL, 2).equals(marks)) {
      throw new AssertionError("the two databases give different marks");
    }
    System.exit(0);
  }

  private static List<Map<String, String>> run(Storage storage, int serverCount) throws Exception {
    CourseFiles files = new CourseFiles(Files.createTempDirectory("deadline"));
    List<Planned> first = plan(files, new Random(1));
    List<Planned> second = plan(files, new Random(2));
    String database = storage.fresh();
    List<CourseProcess> servers = new ArrayList<>();
    try (LoopbackLms lms = new LoopbackLms(LoopbackLms.Profile.MOODLE, Clock.systemUTC())) {
      files.write("course.yaml", "lti:\n" + lms.registration());
      while (servers.size() < serverCount) {
        servers.add(new CourseProcess(files.folder(), database));
      }
      lms.connect(servers.get(0).address());
      List<Visitor> students = new ArrayList<>();
      while (students.size() < STUDENTS) {
        Visitor student = new Visitor(servers.get(0).address());
        lms.launch(student, LoopbackLms.Link.student("u" + students.size()));
        students.add(student);
      }
      String name = storage == Storage.SQLITE ? "SQLite, one server" : "PostgreSQL, two servers";
      report(name + ", just started", handIn(first, students, servers));
      report(name + ", a minute later", handIn(second, students, servers));
      long ended = System.nanoTime();
      List<Map<String, String>> marks =
          CourseFiles.rows(
              servers
                  .get(serverCount - 1)
                  .owner()
                  .get("classes/2/assignments/hw1/report/grades.csv")
                  .text());
      while (!marks.stream()
          .allMatch(
              row ->
                  row.get("total").isEmpty()
                      || lms.gradebook
                          .grade(row.get("student"))
                          .startsWith(row.get("total") + " /"))) {
        if (System.nanoTime() - ended > MINUTE.multipliedBy(3).toNanos()) {
          throw new AssertionError("the LMS has not got every total");
        }
        Thread.sleep(100);
      }
      if (lms.gradebook.outOfOrder() > 0) {
        throw new AssertionError("the LMS got a score out of order");
      }
      System.err.printf(
          Locale.ROOT,
          "Every total was in the LMS %.0f s later.%n",
          (System.nanoTime() - ended) / 1e9);
      return marks;
    } finally {
      servers.forEach(CourseProcess::close);
    }
  }

  private static void report(String setting, long[] millis) {
    int count = millis.length;
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d ms | %,d ms | %,d ms |%n",
        setting,
        millis[count / 2],
        millis[count * 99 / 100],
        millis[count - 1]);
  }

  /** Writes the assignment. Each answer is the model one with up to two symbols changed. */
  private static List<Planned> plan(CourseFiles files, Random random) throws Exception {
    List<Planned> plan = new ArrayList<>();
    files.write("hw1/assignment.yaml", "attempts: 5\n");
    for (int i = 0; i < KINDS.size(); i++) {
      String kind = KINDS.get(i);
      String yaml =
          Kinds.named(kind)
                  .orElseThrow()
                  .generator()
                  .orElseThrow()
                  .exercise(kind, i, OptionalInt.empty(), "01")
              + "feedback: hints\npartial-credit: true\n";
      files.write("hw1/q" + i + ".yaml", yaml);
      String right = Statements.modelAnswer(Fixtures.exercise(yaml));
      int[] symbols =
          Pattern.compile("(?<![A-Za-z])[01]")
              .matcher(right)
              .results()
              .mapToInt(MatchResult::start)
              .toArray();
      for (int student = 0; student < STUDENTS; student++) {
        char[] answer = right.toCharArray();
        random
            .ints(random.nextInt(3), 0, symbols.length)
            .forEach(slip -> answer[symbols[slip]] = answer[symbols[slip]] == '0' ? '1' : '0');
        plan.add(
            new Planned(
                random.nextLong(MINUTE.toNanos()), student, "hw1/q" + i, new String(answer)));
      }
    }
    plan.sort(Comparator.comparingLong(Planned::nanos));
    return plan;
  }

  /** The times in milliseconds, sorted. The servers take the answers in turn. */
  private static long[] handIn(
      List<Planned> plan, List<Visitor> students, List<CourseProcess> servers) throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<Long>> replies = new ArrayList<>();
    long began = System.nanoTime();
    for (Planned each : plan) {
      long due = began + each.nanos;
      while (System.nanoTime() < due) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      Visitor student =
          students.get(each.student).at(servers.get(replies.size() % servers.size()).address());
      replies.add(
          threads.submit(
              () -> {
                Visitor.Reply reply = student.handIn(each.exercise, each.answer);
                if (reply.status() != 200) {
                  throw new AssertionError(reply.text());
                }
                return Duration.ofNanos(System.nanoTime() - due).toMillis();
              }));
    }
    long[] millis = new long[replies.size()];
    for (int i = 0; i < millis.length; i++) {
      millis[i] = replies.get(i).get();
    }
    threads.shutdown();
    Arrays.sort(millis);
    return millis;
  }
}
