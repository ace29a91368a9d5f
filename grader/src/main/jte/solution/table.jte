@import dev.kleene.document.Block
@import dev.kleene.document.Text
@import java.util.List
@param Block.Table table
<%-- What may scroll must be within reach of the keyboard. --%>
<div class="scroll" tabindex="0"><table>
<thead><tr>@for(Text cell : table.header())@template.solution.heading(text = cell, scope = "col")@endfor</tr></thead>
<tbody>
@for(List<Text> row : table.rows())
  <tr>@template.solution.heading(text = row.get(0), scope = "row")@for(Text cell : row.subList(1, row.size()))<td>@template.solution.text(text = cell)</td>@endfor</tr>
@endfor
</tbody>
</table></div>
