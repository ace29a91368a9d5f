@import dev.kleene.report.html.HeatMap
@import dev.kleene.text.English
@import java.util.Optional
@param HeatMap map
<h3>Where students first went wrong</h3>
@if(!map.rows().isEmpty())
  <div class="scroll" tabindex="0"><table class="heat">
  <thead><tr><th scope="col">i,j</th>@for(String column : map.columns())<th scope="col">${column}</th>@endfor</tr></thead>
  @for(HeatMap.Row row : map.rows())
    <tr><th scope="row">${row.heading()}</th>@for(Optional<HeatMap.Cell> cell : row.cells())@if(cell.isPresent())<td class="h${cell.get().shade()}">@template.report.count(cell = cell.get())</td>@else<td></td>@endif@endfor</tr>
  @endfor
  </table></div>
@endif
@if(!map.others().isEmpty())
  <ol class="tiles">
  @for(HeatMap.Cell cell : map.others().shown())
    <li class="h${cell.shade()}"><span>${cell.step()}</span> @template.report.count(cell = cell)</li>
  @endfor
  </ol>
@endif
@if(map.others().more() > 0)
  <p class="dim">And ${English.count(map.others().more(), "further step")}, in <a href="steps.csv">steps.csv</a>.</p>
@endif
@if(map.hasLaterSlips())
  <p><small>After +: those who slipped here later.</small></p>
@endif
