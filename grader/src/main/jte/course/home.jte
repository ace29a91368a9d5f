@import dev.kleene.catalog.Deadline
@import dev.kleene.course.Standing
@import dev.kleene.course.site.Links
@import dev.kleene.course.store.Member
@import dev.kleene.text.English
@import java.util.List
@param String title
@param Member member
@param List<Standing> standings
@param String root
@template.course.page(title = title, root = root, content = @`
  @template.course.signOut(member = member, root = root)
  <p class="eyebrow">Kleene</p>
  <h1>${title}</h1>
  @if(standings.isEmpty())
    <p>${member.cohort().isRoster() ? "There is no assignment yet." : "An assignment is listed here once you have opened it from your LMS."}</p>
  @else
    <ul class="cards">
      @for(Standing each : standings)
        !{Deadline deadline = each.terms().deadline();}
        <li><a href="${Links.assignment(each.assignment().name())}">
          <span>${each.assignment().title()}</span>
          <span class="figure">${each.isEmpty() ? "Not started" : each.score()}</span>
          <span class="quiet">${English.count(each.exercises().size(), "exercise")}@if(deadline != null) · due ${Deadline.written(deadline.due())} (${deadline.zone().toString()})@endif</span>
        </a></li>
      @endfor
    </ul>
  @endif
`)
