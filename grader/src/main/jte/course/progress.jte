@import dev.kleene.catalog.Deadline
@import dev.kleene.course.ExerciseStanding
@import dev.kleene.course.OfferedAssignment
@import dev.kleene.course.site.Links
@import dev.kleene.course.site.ProgressView
@import dev.kleene.kind.Exercise
@import dev.kleene.text.English
@import dev.kleene.text.Numbers
@import dev.kleene.verdict.Status
@param ProgressView view
@param String root
!{OfferedAssignment assignment = view.assignment();}
!{Deadline deadline = assignment.rules().deadline();}
!{boolean hasLms = !view.cohort().isRoster();}
@template.course.page(title = assignment.title(), root = root, wide = true, content = @`
  <p class="eyebrow"><a href="../../">${view.className()}</a> · not for students</p>
  <h1>${assignment.title()}</h1>
  <p class="quiet">${English.number(view.started())} of ${English.count(view.rows().size(), "student")} started. ${deadline == null ? "" : deadline.terms()}</p>
  <nav class="actions" aria-label="This assignment">
    <a id="mark" class="${view.openReviews() > 0 ? "button" : ""}" href="marking/">${view.openReviews() > 0 ? "Mark " + English.count(view.openReviews(), "answer") : "Marking"}</a>
    <a href="report/">Wrong answers, grouped</a>
    <a href="${root}${Links.assignment(assignment.name())}">As students see it</a>
    <a href="regrade?of=all">Regrade</a>
    <a href="report/grades.csv">grades.csv</a>
    <a href="report/feedback.csv">feedback.csv</a>
    <a href="${root}${Links.export(view.cohort(), assignment.name())}">submissions.csv</a>
  </nav>
  @for(String warning : view.warnings())<p class="callout">${warning}</p>@endfor
  @if(!view.outdated().isEmpty())
    <p class="callout">${English.and(view.outdated().keySet())} changed after marking ${English.count(view.outdated().values().stream().mapToLong(n -> n).sum(), "answer")}. Their marks stand until you regrade. <a id="regrade" href="regrade">See whose marks would change.</a></p>
  @endif
  @if(hasLms)@template.course.delivery(view = view)@endif

  <div class="scroll" tabindex="0" role="region" aria-label="Marks"><table class="marks">
    <thead><tr>
      <th scope="col">Student</th>
      @for(Exercise exercise : assignment.exercises())<th scope="col" title="${exercise.title()}">${exercise.id()}</th>@endfor
      <th scope="col">Total</th>
      @if(hasLms)<th scope="col">LMS</th>@endif
    </tr></thead>
    <tbody>
    @for(ProgressView.Row row : view.rows())
      <tr>
        <th scope="row"><a href="student?id=${row.standing().member().id()}">${row.standing().member().label()}</a>@if(row.standing().terms().isExtended()) <span class="badge">extension</span>@endif</th>
        @for(ExerciseStanding each : row.standing().exercises())
          <td class="${each.counting().status() == Status.CORRECT ? "solved" : each.isPending() ? "late" : ""}">${each.isEmpty() ? "–" : each.isPending() ? "?" : Numbers.plain(each.secured())}@if(each.used() > 1) <small>(${each.used()})</small>@endif</td>
        @endfor
        <td>${row.standing().score()}</td>
        @if(hasLms)<td class="${row.delivery().needsAttention() ? "late" : ""}">${row.delivery().label}</td>@endif
      </tr>
    @endfor
    </tbody>
    <tfoot><tr><th scope="row">Solved by</th>@for(Exercise exercise : assignment.exercises())<td>${view.solved(exercise)}</td>@endfor<td colspan="${hasLms ? 2 : 1}"></td></tr></tfoot>
  </table></div>
  <p class="quiet">– not started, ? to review, (3) attempts used. Scores are after any late penalty.</p>
  @if(deadline != null || assignment.rules().attempts().isPresent())@template.course.extensions(view = view)@endif
`)
