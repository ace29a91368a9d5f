@import dev.kleene.document.Text
@param Text text
@param String scope
<%-- A cell that heads a row or a column, unless it is empty. --%>@if(text.unstyled().isBlank())<td></td>@else<th scope="${scope}">@template.solution.text(text = text)</th>@endif