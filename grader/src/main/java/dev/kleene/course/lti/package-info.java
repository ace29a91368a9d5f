/** LTI 1.3 as a tool speaks it: launches, Deep Linking, and scores. Internal. */
@NullMarked
package dev.kleene.course.lti;

import org.jspecify.annotations.NullMarked;
