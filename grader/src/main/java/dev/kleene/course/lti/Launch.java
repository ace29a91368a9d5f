package dev.kleene.course.lti;

import static dev.kleene.course.lti.Claims.LTI;
import static dev.kleene.course.lti.IdTokens.require;

import dev.kleene.text.English;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A message whose signature and required claims have been checked. */
public final class Launch {
  private static final String RESOURCE_LINK = "LtiResourceLinkRequest";
  private static final String DEEP_LINKING = "LtiDeepLinkingRequest";

  /** Only roles in the course count: a teacher elsewhere in the school may be a student here. */
  private static final Pattern STAFF_ROLE =
      Pattern.compile(
          "(http://purl\\.imsglobal\\.org/vocab/lis/v2/membership[#/])?(Instructor|Administrator|TeachingAssistant)(#\\w+)?");

  private final Registration lms;
  private final Claims claims;

  private Launch(Registration lms, Claims claims) {
    this.lms = lms;
    this.claims = claims;
  }

  static Launch of(Registration lms, Claims claims) {
    Launch launch = new Launch(lms, claims);
    String type = claims.text(LTI + "message_type");
    require(claims.text(LTI + "version").equals(Claims.VERSION), "Its LTI version is not 1.3.0.");
    require(
        type.equals(RESOURCE_LINK) || type.equals(DEEP_LINKING),
        "Its message_type, " + English.quoted(type) + ", is not one that Kleene takes.");
    require(
        lms.deployments().contains(launch.deployment()),
        "Its deployment, \""
            + English.shorten(launch.deployment(), 255)
            + "\", is not among the deployments in course.yaml.");
    String course = claims.object(LTI + "context").text("id");
    require(
        lms.courses().isEmpty() || lms.courses().contains(course),
        "Its course, \""
            + English.shorten(course, 255)
            + "\", is not among the courses in course.yaml.");
    require(claims.hasList(LTI + "roles"), "It lacks the claim roles.");
    require(!launch.account().isEmpty(), "It does not say who you are (sub).");
    if (type.equals(RESOURCE_LINK)) {
      require(
          !claims.text(LTI + "target_link_uri").isEmpty(), "It lacks the claim target_link_uri.");
      require(!launch.linkId().isEmpty(), "It lacks the id of its resource_link.");
    }
    return launch;
  }

  public Registration lms() {
    return lms;
  }

  public String nonce() {
    return claims.text("nonce");
  }

  public String deployment() {
    return claims.text(LTI + "deployment_id");
  }

  /** The LMS's course. A link that is in none stands for one. */
  public String context() {
    String id = claims.object(LTI + "context").text("id");
    return id.isEmpty() ? "link " + linkId() : "course " + id;
  }

  public String contextTitle() {
    Claims context = claims.object(LTI + "context");
    return Stream.of(context.text("title"), context.text("label"), context())
        .filter(each -> !each.isBlank())
        .findFirst()
        .orElseThrow();
  }

  public String account() {
    return claims.text("sub");
  }

  /** Empty if the LMS keeps it private, as {@link #email} may be. */
  public String name() {
    return claims.text("name").isBlank()
        ? (claims.text("given_name") + " " + claims.text("family_name")).strip()
        : claims.text("name").strip();
  }

  public String email() {
    return claims.text("email").strip();
  }

  public boolean isStaff() {
    return claims.texts(LTI + "roles").stream().anyMatch(STAFF_ROLE.asMatchPredicate());
  }

  /** The name of a folder; empty if the link names none. */
  public String assignment() {
    return claims.object(LTI + "custom").text("assignment").strip();
  }

  /** The address of the link's column in the gradebook; empty if it has none that takes scores. */
  public String lineItem() {
    Claims service = claims.object(Claims.GRADES + "claim/endpoint");
    String address = service.text("lineitem");
    require(
        address.isEmpty() || lms.ownUrl(address).isPresent(),
        "Its gradebook's address is not https.");
    return service.texts("scope").contains(GradeService.SCOPE) ? address : "";
  }

  /** Present if the LMS is asking which assignment a new link is for. */
  public Optional<DeepLinking> deepLinking() {
    return claims.text(LTI + "message_type").equals(DEEP_LINKING)
        ? Optional.of(
            new DeepLinking(
                lms, deployment(), claims.object(Claims.DEEP_LINKING + "deep_linking_settings")))
        : Optional.empty();
  }

  /** What the LMS calls the link; may be empty. */
  public String linkTitle() {
    return claims.object(LTI + "resource_link").text("title");
  }

  private String linkId() {
    return claims.object(LTI + "resource_link").text("id");
  }
}
