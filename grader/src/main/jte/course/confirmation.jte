@import dev.kleene.course.Terms
@import dev.kleene.web.AnswerAsRead
@import java.time.Instant
@param AnswerAsRead read
@param Terms terms
@param int used
@param Instant now
!{int allowed = terms.attempts().getAsInt();}
<form method="dialog">
  <h2 id="confirmation-title">Hand in this answer?</h2>
  <p class="quiet">${read.remarks().isEmpty() ? "Kleene can read all of it, and takes it as follows." : "Kleene takes it as follows. Mind the notes below it."}</p>
  @if(read.svg().isEmpty())
    <pre>${read.text()}</pre>
  @else
    <%-- The SVG writer escapes every name and label. --%>
    <figure>$unsafe{read.svg()}</figure>
    <details><summary class="quiet">As text</summary><pre>${read.text()}</pre></details>
  @endif
  @for(String remark : read.remarks())<p class="callout">${remark}</p>@endfor
  <p id="confirmation-cost">${used + 1 == allowed ? "This uses your last attempt." : "This uses attempt " + (used + 1) + " of " + allowed + "."} ${terms.costOfHandingIn(now)}</p>
  <div class="row">
    <button id="confirm" class="primary" value="yes">Hand in</button>
    <button value="no" autofocus>Go back</button>
  </div>
</form>
