package dev.kleene.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.course.store.Cohort;
import dev.kleene.course.store.Credentials;
import dev.kleene.course.store.Credentials.Purpose;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.Secrets;
import dev.kleene.course.store.Tables;
import dev.kleene.report.csv.CsvWriter;
import dev.kleene.submission.IdIndex;
import dev.kleene.submission.RosterFile;
import dev.kleene.submission.Student;
import dev.kleene.submission.table.Heading;
import dev.kleene.text.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The links that sign people in without an LMS. The database has only their hashes, so a link stays
 * the same from one start to the next by being read back from its file.
 *
 * @param site the address of the first page
 */
public record SignInLinks(PrivateFolder folder, URI site) {
  public static final String ROUTE = "sign-in/";
  public static final String FILE = "links.csv";
  private static final String OWNERS_FILE = "instructor-token";
  private static final Pattern TOKEN = Pattern.compile("(?<=/" + ROUTE + ")[0-9a-f]{64}");

  /** A token that the database does not know takes the place of the old one and its sessions. */
  public String forOwner(Tables tables, Instant now) throws InputException {
    String token = folder.text(OWNERS_FILE, Secrets::token);
    if (!token.matches("[0-9a-f]{64}")) {
      throw new InputException(
          folder.path(OWNERS_FILE) + ": this is not a token. Delete the file to get a new one.");
    }
    Member owner = tables.members().enrol(tables.members().roster(), "", "", "", Member.Role.OWNER);
    if (tables.credentials().holder(token, Purpose.LINK, now).isEmpty()) {
      tables.credentials().revokeAll(owner);
      tables.credentials().admit(token, owner, Purpose.LINK, Credentials.NEVER);
    }
    return link(token);
  }

  /** Those who are no longer listed keep their work, but cannot sign in until they are again. */
  public void enrol(List<RosterFile.Listed> roster, Tables tables, Instant now)
      throws InputException {
    Cohort cohort = tables.members().roster();
    Set<String> listed =
        roster.stream()
            .map(each -> each.student().id())
            .collect(Collectors.toCollection(HashSet::new));
    IdIndex<String> respelt = new IdIndex<>();
    Set<String> known = new HashSet<>();
    for (Member member : tables.members().of(cohort)) {
      known.add(member.account());
      if (!listed.contains(member.account())) {
        respelt.add(member.account(), member.account());
      }
    }
    tables.members().unlistAll(cohort);
    for (RosterFile.Listed each : roster) {
      Student student = each.student();
      // A spreadsheet may have dropped an id's zeros, or someone changed its case.
      List<String> earlier = known.contains(student.id()) ? List.of() : respelt.find(student.id());
      String account =
          earlier.size() == 1 && listed.add(earlier.get(0)) ? earlier.get(0) : student.id();
      tables
          .members()
          .enrol(
              cohort,
              account,
              student.name(),
              student.handles().getOrDefault(Heading.EMAIL, ""),
              each.isStaff() ? Member.Role.STAFF : Member.Role.STUDENT);
    }
    write(tables, now);
  }

  /**
   * Ends the member's link and sessions. With {@code renew}, they get a new link, which is
   * returned.
   */
  public String revoke(Member member, boolean renew, Tables tables, Instant now)
      throws InputException {
    tables.credentials().revokeAll(member);
    tables.members().setRevoked(member, !renew);
    return write(tables, now).getOrDefault(member.id(), "");
  }

  /** Issues a link to each who should have one and has none in the file. Returns them by member. */
  private Map<Long, String> write(Tables tables, Instant now) throws InputException {
    Map<Long, String> links = inFile(tables, now);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      CsvWriter csv = CsvWriter.report(text, List.of("student", "name", "link"));
      for (Member member : tables.members().of(tables.members().roster())) {
        if (member.listed()) {
          csv.text(member.account());
          csv.text(member.name());
          csv.text(
              member.revoked()
                  ? ""
                  : links.computeIfAbsent(
                      member.id(),
                      id ->
                          link(
                              tables
                                  .credentials()
                                  .issue(member, Purpose.LINK, Credentials.NEVER))));
          csv.end();
        }
      }
    } catch (IOException e) {
      throw new AssertionError("writing to memory cannot fail", e);
    }
    folder.write(FILE, text.toString(UTF_8));
    return links;
  }

  /** The database says whose each token is, so it does not matter what became of the table. */
  private Map<Long, String> inFile(Tables tables, Instant now) throws InputException {
    Map<Long, String> links = new HashMap<>();
    TOKEN
        .matcher(folder.text(FILE, () -> ""))
        .results()
        .map(MatchResult::group)
        .forEach(
            token ->
                tables
                    .credentials()
                    .holder(token, Purpose.LINK, now)
                    .ifPresent(member -> links.put(member.id(), link(token))));
    return links;
  }

  private String link(String token) {
    return site + ROUTE + token;
  }
}
