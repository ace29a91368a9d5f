@import gg.jte.Content
@param String title
@param String root
@param boolean wide = false
@param String script = null
@param Content content
@template.web.layout(title = title, root = root, style = "course/style.css", script = script, content = @`
<main class="page course ${wide ? "wide" : ""}">
${content}
</main>
`)
