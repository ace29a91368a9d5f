@import dev.kleene.course.ExerciseStanding
@import dev.kleene.course.Standing
@import java.time.Instant
@param Standing standing
@param ExerciseStanding own
@param Instant now
<section id="history" class="history" aria-labelledby="handed-in" hidden="${own.isEmpty()}">
  <h2 id="handed-in">What you have handed in</h2>
  @template.course.attempts(own = own, terms = standing.terms())
</section>
