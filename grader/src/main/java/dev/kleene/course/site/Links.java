package dev.kleene.course.site;

import dev.kleene.course.store.Cohort;
import dev.kleene.web.Pages;

/** The paths of the course's pages, from its first page. */
public final class Links {
  private Links() {}

  public static String assignment(String name) {
    return "assignments/" + Pages.segment(name) + "/";
  }

  public static String cohort(Cohort cohort) {
    return "classes/" + cohort.id() + "/";
  }

  public static String progress(Cohort cohort, String assignment) {
    return cohort(cohort) + assignment(assignment);
  }

  public static String export(Cohort cohort, String assignment) {
    return "api/" + assignment(assignment) + "submissions.csv?class=" + cohort.id();
  }
}
