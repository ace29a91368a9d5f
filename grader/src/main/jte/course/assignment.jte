@import dev.kleene.course.ExerciseStanding
@import dev.kleene.course.Standing
@import dev.kleene.course.Terms
@import dev.kleene.verdict.Status
@import dev.kleene.web.Pages
@import java.time.Instant
@param String course
@param Standing standing
@param Instant now
@param String root
!{Terms terms = standing.terms();}
@template.course.page(title = standing.assignment().title(), root = root, content = @`
  @template.course.signOut(member = standing.member(), root = root)
  <p class="eyebrow"><a href="${root}">${course}</a></p>
  <h1>${standing.assignment().title()}</h1>
  <p class="quiet">${terms.isExtended() ? "You have an extension. " : ""}${terms.deadline() == null ? "" : terms.deadline().terms()} Your best answer to each exercise counts.</p>
  @if(!standing.member().isStudent())<p class="callout">This is what students see. What you check here is not stored.</p>@endif
  <ul class="cards">
    @for(ExerciseStanding each : standing.exercises())
      !{Pages.Card card = Pages.Card.of(each.exercise());}
      <li><a href="${card.link()}">
        <span>${card.title()}</span>
        <span class="figure ${each.counting().status() == Status.CORRECT ? "solved" : ""}">${each.isEmpty() ? card.points() : each.score()}</span>
        <span class="quiet">${card.kindName()} · ${terms.attemptsLeft(each.used(), now)}</span>
      </a></li>
    @endfor
  </ul>
  @if(!standing.isEmpty())
    <p class="total"><a href="feedback">All your feedback on one page</a> <strong id="total">${standing.score()}</strong></p>
  @endif
`)
