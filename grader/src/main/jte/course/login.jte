@import java.util.Map
@param String state
@param String secret
@param String next
@param Map<String, String> fields
@param String root
@template.course.page(title = "Signing in", root = root, script = "course/launch.js", content = @`
  <h1 id="login" data-state="${state}" data-secret="${secret}" data-next="${next}">Signing in…</h1>
  <noscript><p>Kleene needs JavaScript.</p></noscript>
  <form id="outside" method="post" action="login" target="_blank" hidden>
    <p>Your browser lets Kleene keep nothing inside this page.</p>
    @for(Map.Entry<String, String> field : fields.entrySet())
      <input type="hidden" name="${field.getKey()}" value="${field.getValue()}">
    @endfor
    <button class="primary">Open in a new window</button>
  </form>
`)
