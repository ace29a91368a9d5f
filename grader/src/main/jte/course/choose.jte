@import dev.kleene.course.OfferedAssignment
@import java.util.Map
@param Map<OfferedAssignment, String> replies
@param String cancel
@param String target
@param String root
@template.course.page(title = "Choose an assignment", root = root, content = @`
  <h1>Choose an assignment</h1>
  <form method="post" action="${target}">
    <ul class="cards">
      @for(Map.Entry<OfferedAssignment, String> reply : replies.entrySet())
        <li><button name="JWT" value="${reply.getValue()}" data-assignment="${reply.getKey().name()}">@template.course.summary(assignment = reply.getKey())</button></li>
      @endfor
    </ul>
    <p><button class="link" name="JWT" value="${cancel}">Cancel</button></p>
  </form>
`)
