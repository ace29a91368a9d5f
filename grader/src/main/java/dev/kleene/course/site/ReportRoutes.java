package dev.kleene.course.site;

import dev.kleene.batch.GradedClass;
import dev.kleene.course.DatabaseMarking;
import dev.kleene.course.OfferedAssignment;
import dev.kleene.course.StoredWork;
import dev.kleene.course.SubmissionsCsv;
import dev.kleene.course.site.Access.StaffVisit;
import dev.kleene.course.store.Member;
import dev.kleene.marking.MarkingStore;
import dev.kleene.report.ReportFolder;
import dev.kleene.report.csv.CsvReports;
import dev.kleene.report.html.HtmlReports;
import dev.kleene.report.html.ServedReports;
import dev.kleene.web.HostCheck;
import dev.kleene.web.LoadLimits;
import dev.kleene.web.MarkingRoutes;
import dev.kleene.web.Pages;
import dev.kleene.web.Refusal;
import dev.kleene.web.SameOrigin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** The class report, the marking pages and the exports, for staff. */
record ReportRoutes(CourseSite site, Access access) {
  private static final String REPORT = ProgressRoutes.ASSIGNMENT + "report/";
  private static final String MARKING = ProgressRoutes.ASSIGNMENT + "marking/";

  void register(RoutesConfig routes, SameOrigin origin, LoadLimits limits) {
    routes.get("/api" + StudentPages.ASSIGNMENT + "submissions.csv", this::submissions);
    routes.get(
        REPORT,
        context ->
            sendReport(
                context,
                ServedReports.classPage(graded(access.staffVisit(context)), "../marking/")));
    routes.get(REPORT + "{table}", this::table);
    routes.get(REPORT + "students/{page}", this::studentPage);
    new MarkingRoutes(this::marking, origin, limits).register(routes, MARKING);
  }

  /** A report stands alone, with its styles inside it and no script. */
  static void sendReport(Context context, String html) {
    context.header(
        "Content-Security-Policy",
        HostCheck.POLICY.replace("style-src 'self'", "style-src 'unsafe-inline'"));
    Pages.send(context, html);
  }

  /** Of all the caller's classes, unless the query names one. */
  private void submissions(Context context) throws IOException {
    Member staff = access.staff(context);
    OfferedAssignment assignment = access.assignment(context, staff);
    String chosen = context.queryParam("class");
    List<StoredWork> work =
        (chosen == null ? access.cohorts(staff) : List.of(access.cohort(staff, chosen)))
            .stream().map(each -> site.work(each, assignment)).toList();
    sendTable(context, assignment, "submissions.csv", out -> SubmissionsCsv.write(work, out));
  }

  private void table(Context context) throws IOException {
    StaffVisit visit = access.staffVisit(context);
    String name = context.pathParam("table");
    ReportFolder.Bytes content = CsvReports.of(graded(visit), 1).get(name);
    if (content == null) {
      throw new Refusal(404, "The report has no such file.");
    }
    sendTable(context, visit.assignment(), name, content);
  }

  private void studentPage(Context context) {
    StaffVisit visit = access.staffVisit(context);
    Member student =
        site.people(visit.cohort()).stream()
            .filter(
                each ->
                    HtmlReports.pageOf(each.student())
                        .equals("students/" + context.pathParam("page")))
            .findFirst()
            .orElseThrow(() -> new Refusal(404, "This class has no such student."));
    sendReport(
        context,
        ServedReports.studentPage(
            visit.assignment().title(), site.standing(student, visit.assignment()).transcript()));
  }

  private GradedClass graded(StaffVisit visit) {
    return site.work(visit.cohort(), visit.assignment()).graded();
  }

  private MarkingStore marking(Context context) {
    StaffVisit visit = access.staffVisit(context);
    return new DatabaseMarking(
        site.database(), visit.cohort(), visit.assignment(), visit.member(), site.clock());
  }

  private static void sendTable(
      Context context, OfferedAssignment assignment, String name, ReportFolder.Bytes content)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    context
        .contentType("text/csv; charset=utf-8")
        .header(
            "Content-Disposition",
            "attachment; filename=\""
                + ReportFolder.safeName(assignment.name())
                + "-"
                + name
                + "\"")
        .result(bytes.toByteArray());
  }
}
