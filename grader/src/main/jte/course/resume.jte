@param String state
@param String idToken
@param String root
@template.course.page(title = "Signing in", root = root, script = "course/launch.js", content = @`
  <h1>Signing in…</h1>
  <form id="resume" method="post" action="launch" data-state="${state}">
    <input type="hidden" name="state" value="${state}">
    <input type="hidden" name="id_token" value="${idToken}">
    <input type="hidden" name="secret">
  </form>
`)
