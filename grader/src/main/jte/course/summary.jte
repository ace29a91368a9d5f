@import dev.kleene.course.OfferedAssignment
@import dev.kleene.text.English
@import dev.kleene.text.Numbers
@param OfferedAssignment assignment
<span>${assignment.title()}</span>
<span class="figure">${Numbers.points(assignment.points())}</span>
<span class="quiet">${English.count(assignment.exercises().size(), "exercise")}. ${assignment.rules().deadline() == null ? "" : assignment.rules().deadline().terms()}</span>
