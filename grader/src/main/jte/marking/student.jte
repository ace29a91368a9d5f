@import java.util.List
@import dev.kleene.marking.StudentAnswer
@import dev.kleene.report.html.PageWording
@import dev.kleene.web.MarkingPages
@param List<StudentAnswer> answers
@param String root
!{String name = MarkingPages.nameOf(answers.get(0));}
!{String id = PageWording.line(answers.get(0).student().id());}
@template.web.layout(title = name, root = root, style = "marking/marking.css", content = @`
<main class="page marking">
  <p class="eyebrow"><a href="./">Overview</a></p>
  <h1>${name}</h1>
  <p class="quiet">${id.equals(name) ? "" : id + " · "}<span id="total">${MarkingPages.totalOf(answers)}</span></p>
  <ul class="rows">
    @for(StudentAnswer answer : answers)
      <li><a href="${MarkingPages.linkTo(answer.id())}" autofocus="${answer.equals(answers.get(0))}">
        <span>${answer.result().exercise().title()}</span>
        <span class="outcome">${PageWording.score(answer.result())}</span>
        <span class="quiet">${PageWording.status(answer.result())}${answer.isMarked() ? ", by hand" : ""}. ${answer.result().lateRemark()}</span>
      </a></li>
    @endfor
  </ul>
</main>
`)
