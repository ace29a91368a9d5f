@import dev.kleene.verdict.Status
@import dev.kleene.text.Numbers
@import dev.kleene.report.html.Chart
@import dev.kleene.report.html.ClassPage
@import dev.kleene.report.html.Section
@import dev.kleene.text.English
@import java.util.List
@param ClassPage page
<section id="marks">
<header><h2>Marks</h2><small class="legend" aria-hidden="true"><span><i class="key full"></i>full</span> <span><i class="key part"></i>partial</span> <span><i class="key zero"></i>none</span> <span><i class="key none"></i>no answer, or to review</span></small></header>
<div class="scroll"><table class="overview">
<caption>The mean counts no answer as 0, and leaves out answers to review.</caption>
<thead><tr><th scope="col" class="n">#</th><th scope="col">Exercise</th><th scope="col">Students</th><th scope="col" class="n">Correct</th><th scope="col" class="n">Incorrect</th><th scope="col" class="n">Unreadable</th><th scope="col" class="n">No answer</th><th scope="col" class="n">To review</th><th scope="col" class="n">Mean</th></tr></thead>
@for(Section section : page.sections())
  !{Chart chart = section.chart();}
  <tr><td class="n dim">${section.number()}</td><th scope="row"><a href="#e${section.number()}">${section.exercise().title()}</a>@if(section.isSuspect()) <span class="tag incorrect">check the key</span>@endif</th>
  <td><span class="bar" role="img" aria-label="${chart.count("full")} with full marks, ${chart.count("part")} with some, ${chart.count("zero")} with none">@for(String style : List.of("full", "part", "zero", "none"))@if(chart.count(style) > 0)<i class="${style}" style="flex:${chart.count(style)}"></i>@endif@endfor</span></td>
  @for(Status status : List.of(Status.CORRECT, Status.INCORRECT, Status.INVALID, Status.MISSING, Status.REVIEW))<td class="n${chart.count(status) == 0 ? " dim" : ""}">${English.number(chart.count(status))}</td>@endfor
  <td class="n">${chart.mean()} <small>/ ${Numbers.plain(section.exercise().points())}</small></td></tr>
@endfor
</table></div>
</section>
