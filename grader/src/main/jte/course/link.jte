@import dev.kleene.course.store.Member
@param String title
@param Member holder
@param String link
@param String root
@template.course.page(title = holder.label(), root = root, content = @`
  <p class="eyebrow"><a href="./">${title}</a></p>
  <h1>${holder.label()}</h1>
  <p>Their old link no longer works, and they are signed out everywhere. What they handed in is kept.</p>
  @if(!link.isEmpty())
    <p>Send them this one. It is in links.csv too.</p>
    <pre id="link">${link}</pre>
  @endif
`)
