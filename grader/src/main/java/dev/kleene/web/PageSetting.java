package dev.kleene.web;

import dev.kleene.kind.Exercise;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds an exercise's page on the site that shows it.
 *
 * @param root the way up to the site's first page
 * @param parent the link to the page above, and {@code parentName} its text
 * @param action what the button says
 * @param draftKey under which the browser keeps the draft
 * @param folder of the assets, which holds the site's own exercise.js and style.css; or null
 * @param terms markup for the page's header, and {@code history} for its end
 */
public record PageSetting(
    String root,
    String parent,
    String parentName,
    String action,
    String draftKey,
    @Nullable String folder,
    String terms,
    String history) {
  static PageSetting forPractice(Exercise exercise) {
    return new PageSetting("../", "../", "All exercises", "Check", exercise.id(), null, "", "");
  }
}
