@import dev.kleene.catalog.Deadline
@import dev.kleene.course.ExerciseStanding
@import dev.kleene.course.Standing
@import dev.kleene.course.Terms
@import java.time.Instant
@param Standing standing
@param ExerciseStanding own
@param Instant now
!{Terms terms = standing.terms();}
!{Deadline deadline = terms.deadline();}
!{boolean isOpen = terms.obstacle(own.used(), now).isEmpty();}
<p id="terms" class="terms" data-member="${standing.member().id()}" data-stored="${String.valueOf(standing.member().isStudent())}">
@if(!standing.member().isStudent())
  <span>You are staff, so what you check is not stored.</span>
@else
  @if(!own.isEmpty())<strong>${own.isPending() ? "Waiting for a person to mark it" : "Your mark: " + own.score()}</strong>@endif
  <span>${terms.attemptsLeft(own.used(), now)}</span>
  @if(deadline != null)<span>Due ${Deadline.written(deadline.due())} (${deadline.zone().toString()})</span>@endif
  @if(isOpen && !terms.costOfHandingIn(now).isEmpty())<span class="late">${terms.costOfHandingIn(now)}</span>@endif
@endif
</p>
