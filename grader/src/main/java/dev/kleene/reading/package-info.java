/**
 * A student's text as lines and grids with spans, and the spellings of signs and state names.
 *
 * <p>Spellings has the signs for ε, ∅ and arrows, Markup the LaTeX commands, and StateLookup the
 * names of states. Lines, Comments and Grid find lines, comments and table cells. Remarks and
 * PassedOver decide what is a remark, and what was not understood. A reader finds the budget in its
 * PlainText, and charges whatever it may do more than once to the same text.
 */
@NullMarked
package dev.kleene.reading;

import org.jspecify.annotations.NullMarked;
