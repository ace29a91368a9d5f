/**
 * A course: its assignments, each student's attempts and terms, and the marks that follow.
 * Internal.
 */
@NullMarked
package dev.kleene.course;

import org.jspecify.annotations.NullMarked;
