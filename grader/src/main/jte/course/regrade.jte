@import dev.kleene.course.Regrade
@import dev.kleene.text.English
@param String title
@param Regrade regrade
@param boolean everything
@param boolean again
@param String root
@template.course.page(title = "Regrade", root = root, content = @`
  <p class="eyebrow"><a href="./">${title}</a></p>
  <h1>Regrade</h1>
  @if(again)<p class="callout">Nothing was regraded, since an exercise or an answer changed while you were looking. This is how it stands now.</p>@endif
  <p id="summary">Against the exercises as they are now, ${English.count(regrade.answers(), "answer")} would be graded again, and ${regrade.changes().isEmpty() ? "no mark" : English.count(regrade.changes().size(), "mark")} would change. A score that you set by hand stays.</p>
  @if(!regrade.heldBack().isEmpty())<p class="callout">Kleene would now give more than you did: ${English.and(regrade.heldBack())}. To let it, withdraw those rulings on the marking page.</p>@endif
  @if(!regrade.changes().isEmpty())
    <div class="scroll" tabindex="0" role="region" aria-label="Changes"><table>
      <thead><tr><th scope="col">Student</th><th scope="col">Exercise</th><th scope="col">Now</th><th scope="col">After</th></tr></thead>
      <tbody>
      @for(Regrade.Change change : regrade.changes())
        <tr><th scope="row">${change.student().label()}</th><td>${change.exercise().title()}</td><td>${change.before()}</td><td class="${change.falls() ? "late" : ""}">${change.after()}${change.falls() ? " (lower)" : ""}</td></tr>
      @endfor
      </tbody>
    </table></div>
  @endif
  @if(regrade.answers() > 0)
    <form class="launch" method="post" action="regrade">
      <input type="hidden" name="signature" value="${regrade.signature()}">
      <input type="hidden" name="of" value="${everything ? "all" : "changed"}">
      <button id="apply" class="primary">Regrade</button>
    </form>
  @endif
`)
