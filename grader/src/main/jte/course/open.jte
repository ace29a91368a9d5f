@param String title
@param String ticket
@param String assignment
@param String root
@template.course.page(title = title, root = root, content = @`
  <p class="eyebrow">Kleene</p>
  <h1>${title}</h1>
  <form class="launch" method="post" action="open" target="_blank">
    <input type="hidden" name="ticket" value="${ticket}">
    <input type="hidden" name="assignment" value="${assignment}">
    <button id="open" class="primary">Open in a new window</button>
  </form>
`)
