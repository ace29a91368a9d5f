@import dev.kleene.course.site.ProgressView
@import dev.kleene.course.site.ProgressView.Delivery
@import dev.kleene.text.English
@import java.util.List
@import java.util.Map
@param ProgressView view
<form id="delivery" method="post" action="scores">
  @for(Map.Entry<String, List<String>> failure : view.failures().entrySet())
    <p class="callout">The score has not reached the LMS for ${English.and(failure.getValue())}, and Kleene keeps trying. ${failure.getKey()} <button class="link">Try now</button></p>
  @endfor
  @if(view.count(Delivery.DIFFERS) > 0)
    <p class="callout">The assignment’s points, exercises or deadline have changed, so the LMS is out of date for ${English.count(view.count(Delivery.DIFFERS), "student")}. <button id="update" class="link">Send the new scores</button></p>
  @endif
  @if(view.count(Delivery.NO_COLUMN) > 0)
    <p class="callout">${English.count(view.count(Delivery.NO_COLUMN), "student")} came by a link with no column in the gradebook. Add a graded link, and open it yourself.</p>
  @endif
  @if(view.hasSplitColumns())
    <div class="callout">Each score goes to the column of the link that its student opened. If one link has replaced the others, choose it.
      <ul>@for(ProgressView.Column column : view.columns())
        <li>${column.title().isEmpty() ? column.lineItem() : column.title()}, opened by ${column.people()}${column.equals(view.columns().get(view.columns().size() - 1)) ? ", the newest" : ""}. <button class="link" name="column" value="${column.lineItem()}">Send everyone’s scores here</button></li>
      @endfor</ul>
    </div>
  @endif
  <p class="quiet">Scores for the LMS: ${view.count(Delivery.SENT)} sent, ${view.count(Delivery.WAITING) + view.count(Delivery.FAILED)} waiting. <button class="link" name="action" value="all">Send all again</button></p>
</form>
