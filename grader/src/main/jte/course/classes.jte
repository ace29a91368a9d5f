@import dev.kleene.course.site.Links
@import dev.kleene.course.store.Cohort
@import dev.kleene.course.store.Member
@import java.util.List
@param String title
@param Member member
@param List<Cohort> cohorts
@param String root
@template.course.page(title = title, root = root, content = @`
  @template.course.signOut(member = member, root = root)
  <p class="eyebrow">Kleene · not for students</p>
  <h1>${title}</h1>
  <p class="quiet">Each course of an LMS is a class of its own. Its staff see that class alone.</p>
  <ul class="cards">
    @for(Cohort each : cohorts)
      <li><a href="${root}${Links.cohort(each)}">
        <span>${each.isRoster() ? "The roster" : each.title()}</span>
        <span class="figure">Class ${each.id()}</span>
        <span class="quiet">${each.isRoster() ? "Students who sign in by a link" : each.issuer()}</span>
      </a></li>
    @endfor
  </ul>
`)
