@import dev.kleene.batch.GradedAnswer
@import dev.kleene.report.html.PageWording
@import dev.kleene.verdict.Step
@import dev.kleene.web.AnswerReading
@param AnswerReading reading
!{GradedAnswer result = reading.result();}
<div class="verdict" data-status="${result.status().keyword()}">
  <div class="headline"><b>${PageWording.status(result)}</b><span>${reading.score()}</span></div>
  <p>${PageWording.paragraph(result.verdict().feedback() + " " + result.note() + " " + reading.counterexamples())}</p>
  @for(Step step : reading.slips())
    <p class="note"><code>${PageWording.line(step.name())}</code> ${PageWording.outcome(step)}. ${PageWording.paragraph(step.feedback())}</p>
  @endfor
  @if(!reading.svg().isEmpty())
    <%-- The SVG writer escapes every name and label. --%>
    <figure class="picture" tabindex="0">$unsafe{reading.svg()}</figure>
  @elseif(!result.verdict().readAs().isEmpty())
    <p class="quiet">Read as <code>${PageWording.paragraph(result.verdict().readAs())}</code></p>
  @endif
</div>
