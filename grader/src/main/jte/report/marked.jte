@import dev.kleene.verdict.Step
@import dev.kleene.report.html.Excerpt
@import dev.kleene.report.html.ExerciseFeedback
@import dev.kleene.report.html.PageWording
@import dev.kleene.text.English
@param ExerciseFeedback work
@param String stem
!{ExerciseFeedback.Answer answer = work.answer();}
<section id="e${work.number()}">
<header><h2>${work.title()}</h2><p><span class="${work.status()}">${work.standing()}</span> &nbsp;<b>${work.score()}</b></p></header>
<%-- The problem comes from a template, and the SVG writer escapes every name and label. --%>
$unsafe{stem}$unsafe{work.problem().whole()}
@if(!work.original().isEmpty())
  <h3>Your answer</h3>
  <pre>${work.original()}</pre>
@endif
@if(!answer.heading().isEmpty())
  <h3>${answer.heading()}</h3>
@endif
@if(!answer.svg().isEmpty())
  <figure>$unsafe{answer.svg()}</figure>
@endif
@if(!answer.text().pieces().isEmpty())
  <pre>@for(Excerpt.Piece piece : answer.text().pieces())@if(piece.marked())<mark>${piece.text()}</mark>@else${piece.text()}@endif@endfor</pre>
@endif
@if(answer.text().omitted() > 0)
  <p class="dim">Shortened here by ${English.count(answer.text().omitted(), "character")}.</p>
@endif
@if(!work.readAs().isEmpty())
  <p class="dim">Read as <code>${work.readAs()}</code></p>
@endif
@template.report.feedback(feedback = work.feedback())
@if(!work.late().isEmpty())
  <h3>Lateness</h3>
  <p class="told">${work.late()}</p>
@endif
@if(!work.remarkable().isEmpty())
  <div class="scroll" tabindex="0"><table>
  <thead><tr><th scope="col">Step</th><th scope="col">Result</th><th scope="col">Comment</th></tr></thead>
  @for(Step step : work.remarkable())
    <tr><th scope="row" class="step">${PageWording.line(step.title())}</th><td class="${step.outcome().keyword()}">${PageWording.outcome(step)}</td><td>${PageWording.paragraph(step.feedback())}</td></tr>
  @endfor
  </table></div>
@endif
@if(!work.plainlyRight().isEmpty())
  <p><small>✓ Correct steps: ${PageWording.paragraph(String.join(", ", work.plainlyRight()))}.</small></p>
@endif
@if(work.steps().more() > 0)
  <p class="dim">Not listed: ${English.count(work.steps().more(), "further step")}.</p>
@endif
</section>
