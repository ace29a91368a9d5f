package dev.kleene.course;

import dev.kleene.catalog.ExerciseReader;
import dev.kleene.course.lti.Registration;
import dev.kleene.text.Decoded;
import dev.kleene.text.FileNames;
import dev.kleene.text.InputException;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Fields;
import dev.kleene.yaml.Findings;
import dev.kleene.yaml.Node;
import dev.kleene.yaml.YamlParser;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What course.yaml says. The file is optional. */
public record CourseFile(String title, List<Registration> registrations) {
  private static final List<String> KEYS = List.of("title", "lti", "version");
  private static final List<String> LTI_KEYS =
      List.of(
          "issuer",
          "client-id",
          "deployments",
          "courses",
          "auth-url",
          "token-url",
          "jwks-url",
          "token-audience");

  /** Fails with every fault in it. */
  public static CourseFile in(Path folder) throws InputException {
    Path file =
        folder.resolve(Files.exists(folder.resolve("course.yml")) ? "course.yml" : "course.yaml");
    String text = Files.exists(file) ? Decoded.read(file).text() : "";
    String untitled = FileNames.of(folder.toAbsolutePath().normalize());
    if (YamlParser.isEmpty(text)) {
      return new CourseFile(untitled, List.of());
    }
    Findings findings = new Findings(file);
    try {
      Node root = YamlParser.parse(text, findings);
      ExerciseReader.checkVersion(root);
      Fields fields = new Fields(root, KEYS, findings);
      CourseFile read = new CourseFile(fields.text("title", untitled), registrations(fields));
      if (findings.faultCount() == 0) {
        return read;
      }
    } catch (Fault fault) {
      findings.add(fault);
    }
    throw new InputException(findings.faults());
  }

  private static List<Registration> registrations(Fields fields) {
    Map<List<String>, Registration> read = new LinkedHashMap<>();
    for (Node item : fields.items("lti")) {
      Registration lms =
          fields
              .findings()
              .attempt(() -> registration(new Fields(item, LTI_KEYS, fields.findings())));
      if (lms != null && read.putIfAbsent(List.of(lms.issuer(), lms.clientId()), lms) != null) {
        fields
            .findings()
            .add(
                item.fault(
                    "this issuer and client-id are listed twice",
                    "List all their deployments in one entry."));
      }
    }
    return List.copyOf(read.values());
  }

  private static Registration registration(Fields fields) throws Fault {
    Node courses = fields.get("courses");
    URI tokenUrl = url(fields.required("token-url"));
    return new Registration(
        name(fields.required("issuer")),
        name(fields.required("client-id")),
        names(fields.required("deployments")),
        courses == null ? Set.of() : names(courses),
        url(fields.required("auth-url")),
        tokenUrl,
        url(fields.required("jwks-url")),
        fields.text("token-audience", tokenUrl.toString()));
  }

  private static Set<String> names(Node list) throws Fault {
    Set<String> names = new HashSet<>();
    for (Node item : list.nonEmpty().items()) {
      names.add(name(item));
    }
    return Set.copyOf(names);
  }

  private static String name(Node node) throws Fault {
    if (node.text().isBlank()) {
      throw node.fault("this is empty", "Copy it from the LMS.");
    }
    return node.text().strip();
  }

  private static URI url(Node node) throws Fault {
    String typed = name(node);
    return Registration.secureUrl(typed)
        .orElseThrow(
            () ->
                node.fault(
                    "\"" + typed + "\" is not an https address",
                    "Only an LMS on this machine may use http."));
  }
}
