/**
 * The kind {@code thompson}.
 *
 * <p>FragmentMatcher descends the expression's tree through the student's moves. Parse tries that
 * with no defect, with one, and then with more.
 */
@NullMarked
package dev.kleene.kinds.thompson;

import org.jspecify.annotations.NullMarked;
