/** The course server's routes and pages, and who may use each. Internal. */
@NullMarked
package dev.kleene.course.site;

import org.jspecify.annotations.NullMarked;
