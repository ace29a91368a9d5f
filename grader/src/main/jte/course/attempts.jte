@import dev.kleene.catalog.Deadline
@import dev.kleene.course.ExerciseStanding
@import dev.kleene.course.Terms
@import dev.kleene.batch.GradedAnswer
@import dev.kleene.report.html.PageWording
@import dev.kleene.text.English
@import dev.kleene.verdict.Step
@param ExerciseStanding own
@param Terms terms
@if(own.counting().override() != null && own.attempts().stream().noneMatch(own::counts))
  <p>${own.score()}. ${own.counting().feedback()}</p>
@endif
@for(int i = own.attempts().size() - 1; i >= 0; i--)
  !{ExerciseStanding.Settled attempt = own.attempts().get(i);}
  !{GradedAnswer result = attempt.result();}
  <details class="attempt" open="${result.ruled() != null}">
    <summary>
      <span>${Deadline.written(terms.local(attempt.stored().submitted()))}${terms.deadline() == null ? " UTC" : ""}</span>
      <span>${PageWording.status(result)}</span>
      @if(!attempt.stored().usesAttempt())<span class="quiet">used no attempt</span>@endif
      @if(own.counts(attempt))<span class="badge">counts</span>@endif
      <span class="figure">${result.score().isEmpty() ? "" : PageWording.score(result)}</span>
    </summary>
    <pre>${English.shorten(attempt.stored().answer().strip(), 20_000)}</pre>
    <p>${result.feedback()}</p>
    @for(Step step : result.verdict().steps())
      @if(!step.feedback().isEmpty())<p class="quiet">${step.title()}: ${step.feedback()}</p>@endif
    @endfor
  </details>
@endfor
