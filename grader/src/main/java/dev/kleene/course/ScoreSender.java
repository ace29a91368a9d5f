package dev.kleene.course;

import dev.kleene.course.lti.GradeService;
import dev.kleene.course.lti.Registration;
import dev.kleene.course.lti.Score;
import dev.kleene.course.lti.ToolKey;
import dev.kleene.course.store.Database;
import dev.kleene.course.store.ScoreQueue;
import dev.kleene.course.store.ScoreQueue.Cell;
import dev.kleene.text.FailureLog;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Works through one LMS's part of the {@link ScoreQueue}, on a thread of its own. */
public final class ScoreSender implements AutoCloseable {
  /** Canvas throttles a tool that has many requests open. */
  private static final int AT_ONCE = 8;

  private static final Duration IDLE = Duration.ofMillis(250);
  private static final Duration CLAIM = GradeService.PATIENCE.multipliedBy(3);
  private static final Duration LONGEST_WHILE_DOWN = Duration.ofSeconds(20);
  private static final Duration LONGEST_WHILE_REFUSED = Duration.ofHours(1);

  /** That of other servers, and of a ruling on a group, so that they seldom deadlock. */
  private static final Comparator<Cell> LOCK_ORDER =
      Comparator.comparingLong(Cell::member).thenComparingLong(Cell::id);

  private final Registration lms;
  private final GradeService service;
  private final Database database;
  private final CourseFolder course;
  private final Clock clock;
  private final Consumer<String> notices;
  private final Thread thread = new Thread(this::run, "kleene-scores");

  /** How many rounds in a row have got nothing through. */
  private int outages;

  private ScoreSender(
      Registration lms,
      ToolKey key,
      Database database,
      CourseFolder course,
      Clock clock,
      Consumer<String> notices) {
    this.lms = lms;
    this.service = new GradeService(lms, key, clock);
    this.database = database;
    this.course = course;
    this.clock = clock;
    this.notices = notices;
  }

  public static ScoreSender start(
      Registration lms,
      ToolKey key,
      Database database,
      CourseFolder course,
      Clock clock,
      Consumer<String> notices) {
    ScoreSender sender = new ScoreSender(lms, key, database, course, clock, notices);
    sender.thread.setDaemon(true);
    sender.thread.start();
    return sender;
  }

  private void run() {
    try (service) {
      while (!Thread.currentThread().isInterrupted()) {
        boolean busy = false;
        try {
          busy = sendSome();
        } catch (RuntimeException e) {
          if (!Thread.currentThread().isInterrupted()) {
            FailureLog.add("sending scores", e);
            noteOutage(Database.reason(e));
          }
        }
        Thread.sleep(
            outages > 0
                ? backoff(outages, LONGEST_WHILE_DOWN).toMillis()
                : busy ? 0 : IDLE.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // What was claimed is sent again later.
    }
  }

  /** False if nothing was due. */
  private boolean sendSome() throws InterruptedException {
    Instant now = clock.instant();
    List<Cell> due =
        database.read(tables -> tables.scores().due(lms.issuer(), lms.clientId(), now, AT_ONCE));
    if (due.isEmpty()) {
      return false;
    }
    List<Cell> claimed =
        database.write(
            tables ->
                due.stream()
                    .sorted(LOCK_ORDER)
                    .flatMap(cell -> tables.scores().claim(cell, now, now.plus(CLAIM)).stream())
                    .toList());
    Map<Cell, Consumer<ScoreQueue>> records = new TreeMap<>(LOCK_ORDER);
    Map<Cell, Standing> changed = new LinkedHashMap<>();
    for (Cell cell : claimed) {
      Standing standing = standing(cell).orElse(null);
      if (standing == null) {
        records.put(
            cell,
            failure(
                cell,
                "The assignment's folder is missing, or has a fault.",
                cell.sent(),
                LONGEST_WHILE_DOWN));
      } else if (isNews(standing, cell)) {
        changed.put(cell, standing);
      } else {
        records.put(cell, queue -> queue.sent(cell, cell.sent(), cell.sentWork()));
      }
    }
    List<GradeService.Outcome> outcomes =
        service.post(
            changed.entrySet().stream()
                .map(each -> posting(each.getKey(), each.getValue()))
                .toList());
    Iterator<GradeService.Outcome> each = outcomes.iterator();
    changed.forEach((cell, standing) -> records.put(cell, record(cell, standing, each.next())));
    database.change(tables -> records.values().forEach(record -> record.accept(tables.scores())));
    if (outcomes.isEmpty()
        || !outcomes.stream().allMatch(GradeService.Unavailable.class::isInstance)) {
      outages = 0;
    } else {
      noteOutage(((GradeService.Unavailable) outcomes.get(0)).reason());
    }
    return true;
  }

  private Optional<Standing> standing(Cell cell) {
    return course
        .named(cell.assignment())
        .flatMap(AssignmentFolder::offered)
        .map(
            assignment ->
                database
                    .read(
                        tables ->
                            StoredWork.of(
                                tables.members().withId(cell.member()), assignment, tables))
                    .standings()
                    .get(0));
  }

  /** A score that is withdrawn is sent as 0. A student who has done nothing is sent none. */
  public static boolean isNews(Standing standing, Cell cell) {
    return standing.assignment().points().signum() > 0 && !standing.score().equals(cell.sent());
  }

  private static GradeService.Posting posting(Cell cell, Standing standing) {
    Optional<Instant> work = standing.lastWork();
    return new GradeService.Posting(
        cell.lineItem(),
        new Score(
            standing.member().account(),
            standing.total(),
            standing.assignment().points(),
            standing.isPending(),
            cell.stamp(),
            work.orElse(null),
            work.filter(time -> time.isAfter(cell.sentWork())).isPresent()));
  }

  private Consumer<ScoreQueue> record(Cell cell, Standing standing, GradeService.Outcome outcome) {
    if (outcome instanceof GradeService.Refused refused) {
      return failure(cell, refused.reason(), cell.sent(), LONGEST_WHILE_REFUSED);
    } else if (outcome instanceof GradeService.Unavailable unavailable) {
      return failure(cell, unavailable.reason(), ScoreQueue.UNKNOWN, LONGEST_WHILE_DOWN);
    }
    return queue -> queue.sent(cell, standing.score(), standing.lastWork().orElse(Instant.EPOCH));
  }

  private Consumer<ScoreQueue> failure(Cell cell, String reason, String sent, Duration longest) {
    return queue ->
        queue.failed(
            cell, reason, sent, clock.instant().plus(backoff(cell.failures() + 1, longest)));
  }

  /** One second after the first failure, and twice as long after each further one. */
  private static Duration backoff(int failures, Duration longest) {
    return Collections.min(List.of(Duration.ofSeconds(1L << Math.min(failures - 1, 30)), longest));
  }

  private void noteOutage(String reason) {
    if (outages++ == 0) {
      notices.accept(
          "kleene: scores for " + lms.issuer() + " are waiting, and will be sent again. " + reason);
    }
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
