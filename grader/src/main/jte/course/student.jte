@import dev.kleene.course.ExerciseStanding
@import dev.kleene.course.Standing
@import dev.kleene.report.html.HtmlReports
@import dev.kleene.web.MarkingPages
@param Standing standing
@param String root
@template.course.page(title = standing.member().label(), root = root, content = @`
  <p class="eyebrow"><a href="./">${standing.assignment().title()}</a></p>
  <h1>${standing.member().label()}</h1>
  <p class="quiet">${standing.isEmpty() ? "Nothing handed in" : standing.score()}. ${standing.terms().deadline() == null ? "" : standing.terms().deadline().terms()}</p>
  <nav class="actions" aria-label="This student">
    <a href="report/${HtmlReports.pageOf(standing.member().student())}">Their feedback page</a>
    <a href="marking/${MarkingPages.linkTo(standing.member().student())}">Change a mark</a>
  </nav>
  @for(ExerciseStanding each : standing.exercises())
    <h2>${each.exercise().title()}</h2>
    @if(each.isEmpty())<p class="quiet">Not started.</p>@endif
    @template.course.attempts(own = each, terms = standing.terms())
  @endfor
`)
