@import dev.kleene.catalog.Deadline
@import dev.kleene.course.site.ProgressView
@import dev.kleene.course.store.Member
@import dev.kleene.text.English
@param ProgressView view
!{Deadline deadline = view.assignment().rules().deadline();}
<h2 id="extensions">Extensions</h2>
@for(ProgressView.Granted each : view.grants())
  <form class="granted" method="post" action="extensions">
    <input type="hidden" name="student" value="${each.grant().student()}">
    ${each.whom()}:@if(!each.due().isEmpty()) due ${each.due()}.@endif@if(each.grant().extraAttempts() > 0) ${English.count(each.grant().extraAttempts(), "extra attempt")}.@endif <button class="link" name="action" value="withdraw" aria-label="Withdraw the extension of ${each.whom()}">Withdraw</button>
  </form>
@endfor
<form class="grant" method="post" action="extensions">
  <label>Student’s id or email <input name="student" list="students" required autocomplete="off"></label>
  <datalist id="students">
    @for(ProgressView.Row row : view.rows())
      !{Member member = row.standing().member();}
      <option value="${member.email().isEmpty() ? member.account() : member.email()}">${member.label()}</option>
    @endfor
  </datalist>
  @if(deadline != null)<label>Due (${deadline.zone().toString()}) <input name="due" type="datetime-local"></label>@endif
  @if(view.assignment().rules().attempts().isPresent())<label>Extra attempts <input name="attempts" type="number" min="0" max="999"></label>@endif
  <button id="grant">Grant</button>
</form>
