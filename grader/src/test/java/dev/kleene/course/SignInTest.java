package dev.kleene.course;

import static dev.kleene.course.CourseFiles.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.course.Visitor.Reply;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("dev.kleene.course.Storage#available")
class SignInTest {
  @Parameter Storage storage;
  @TempDir Path folder;
  @AutoClose RunningCourse course;

  @BeforeEach
  void write() throws Exception {
    course = new RunningCourse(folder, storage);
  }

  @Test
  void linksOutlastARestartAndOnlyTheirHashesAreStored() throws Exception {
    Reply signIn = course.stranger().get(course.files.links().get("ann"));
    assertThat(signIn.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
    List<String> tokens =
        tokens(signIn.header("Set-Cookie") + course.files.links() + course.server().ownersLink());
    assertThat(tokens).hasSize(5).doesNotHaveDuplicates();
    try (Connection connection = course.connect();
        ResultSet rows = connection.createStatement().executeQuery("SELECT hash FROM credential")) {
      List<String> stored = new ArrayList<>();
      while (rows.next()) {
        stored.add(rows.getString(1));
      }
      assertThat(stored).hasSize(5).doesNotContainAnyElementsOf(tokens);
    }
    try (Stream<Path> files = Files.walk(folder.resolve(".kleene"))) {
      for (Path file : files.toList()) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
            .as("%s", file)
            .endsWith("------");
      }
    }
    course.close();
    assertThat(tokens(course.server().ownersLink() + course.files.links()))
        .hasSize(4)
        .isSubsetOf(tokens);
  }

  private static List<String> tokens(String text) {
    return Pattern.compile("[0-9a-f]{64}").matcher(text).results().map(MatchResult::group).toList();
  }

  @Test
  void aRevokedLinkEndsItsSessionsAndStaysRevoked() throws Exception {
    Visitor ann = course.student("ann");
    ann.handIn("hw1/q1", RIGHT);
    String old = URI.create(course.files.links().get("ann")).getPath();
    String member = course.owner().open("").form().get("member");
    course.owner().submit("classes/1/links", Map.of("member", member, "action", "revoke"));
    assertThat(ann.get("").status()).isEqualTo(401);
    course.close();
    assertThat(course.stranger().get(old).status()).isEqualTo(401);
    assertThat(course.files.links()).containsEntry("ann", "");
    String fresh =
        course
            .owner()
            .submit("classes/1/links", Map.of("member", member, "action", "renew"))
            .page()
            .select("#link")
            .text();
    assertThat(course.files.links()).containsEntry("ann", fresh);
    assertThat(course.student("ann").score("hw1")).isEqualTo("4");
    assertThat(course.stranger().get(old).status()).isEqualTo(401);
  }

  @Test
  void whoeverLeavesTheRosterIsOutUntilTheyAreBack() throws Exception {
    course.student("bob").handIn("hw1/q1", RIGHT);
    String link = URI.create(course.files.links().get("bob")).getPath();
    course.close();
    course.files.write("roster.csv", "student,name\nann,Ann Lee\n");
    assertThat(course.stranger().get(link).status()).isEqualTo(401);
    assertThat(course.owner().get("api/assignments/hw1/submissions.csv").text()).contains("bob,q1");
    course.close();
    course.files.write("roster.csv", "student,name\nPoints Possible,\nBOB,Bob\n");
    assertThat(course.stranger().signedIn(link).score("hw1")).isEqualTo("4");
    assertThat(course.files.links()).containsOnlyKeys("bob");
  }

  @Test
  void aPageThatWasMadeForAnotherMemberIsToldSo() throws Exception {
    Visitor browser = course.student("ann");
    String page = "assignments/hw1/exercises/q1";
    String asking =
        page
            + "/confirmation?member="
            + browser.get(page).page().select("#terms").attr("data-member");
    assertThat(browser.post(asking, Map.of("answer", RIGHT)).status()).isEqualTo(200);
    browser.signedIn(course.files.links().get("bob"));
    assertThat(browser.post(asking, Map.of("answer", RIGHT)).field("error"))
        .isEqualTo("signed-in-anew");
  }

  @Test
  void sessionsEndAndTheInstructorsTokenCanBeReplaced() throws Exception {
    Visitor ann = course.student("ann");
    ann.submit("sign-out", Map.of());
    assertThat(ann.get("").status()).isEqualTo(401);
    Visitor bob = course.student("bob");
    course.clock.advance(Duration.ofDays(15));
    assertThat(bob.get("").status()).isEqualTo(401);
    Visitor owner = course.owner();
    course.close();
    Files.delete(folder.resolve(".kleene/instructor-token"));
    assertThat(owner.at(course.server().address()).get("").status()).isEqualTo(401);
    assertThat(course.owner().open("").status()).isEqualTo(200);
  }

  @Test
  void eachStudentHasARateLimitOfTheirOwn() throws Exception {
    Visitor ann = course.student("ann");
    int passed = 0;
    while (passed < 200 && ann.handIn("hw2/q1", "").status() == 200) {
      passed++;
    }
    assertThat(passed).isBetween(60, 199);
    assertThat(course.student("bob").handIn("hw2/q1", RIGHT).status()).isEqualTo(200);
    course.clock.advance(Duration.ofSeconds(2));
    assertThat(ann.handIn("hw2/q1", RIGHT).status()).isEqualTo(200);
  }

  @Test
  void behindAProxyLinksCookiesAndOriginsAreThePublicOnes() throws Exception {
    course.start(URI.create("https://kleene.example.edu/theory/"));
    String link = course.files.links().get("ann");
    assertThat(link).startsWith("https://kleene.example.edu/theory/sign-in/");
    Reply signIn = course.stranger().get(link.replaceFirst(".*/theory/", ""));
    assertThat(signIn.header("Location")).isEqualTo("../");
    assertThat(signIn.header("Set-Cookie"))
        .startsWith("__Secure-")
        .contains("Path=/theory/", "; Secure");
    String cookie = signIn.header("Set-Cookie").replaceFirst(";.*", "");
    for (String origin :
        List.of("https://kleene.example.edu", "http://kleene.example.edu", "https://example.edu")) {
      assertThat(
              course
                  .stranger()
                  .send(
                      "POST",
                      Visitor.attemptsAt("hw2/q1"),
                      "{\"answer\": \"0\"}",
                      "Cookie",
                      cookie,
                      "Origin",
                      origin)
                  .status())
          .isEqualTo(origin.equals("https://kleene.example.edu") ? 200 : 403);
    }
  }
}
