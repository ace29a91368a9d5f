@import dev.kleene.text.Numbers
@import dev.kleene.report.html.Group
@import dev.kleene.report.html.Grouping
@import dev.kleene.report.html.Section
@import dev.kleene.report.html.PageWording
@import dev.kleene.report.html.WrongLanguage
@import dev.kleene.text.English
@param Group group
@param Grouping.Basis basis
@param Section section
!{WrongLanguage language = group.language();}
<details class="group${group.size() == 1 ? " minor" : ""}" open="${group.size() > 1 && group == section.largest()}">
<summary><b class="n">${English.number(group.size())} ×</b><span class="bar"><i class="zero" style="width:${PageWording.percent(group.size(), section.answered())}%"></i></span><span>@if(language == null)${group.title()}@else@if(!group.description().isEmpty())<span class="described">${group.description()}</span>@endif@if(!group.title().isEmpty())<code>${group.title()}</code> @endif@template.report.witnesses(witnesses = group.witnesses())@if(language.foreseen()) <span class="tag">foreseen</span>@endif@endif@if(group.size() == 1) <small>·&nbsp;${group.students().shown().get(0).person().name()}</small>@endif</span><small class="n">${group.scores()} / ${Numbers.plain(section.exercise().points())}</small></summary>
<%-- The anchor is inside, so that a link to it opens the group. --%>
<div class="${language == null ? null : "pair"}" id="${group.anchor()}">
<div>
@if(group.hasSpellingsBeyondTitle())
  <h4>${basis == Grouping.Basis.STEP ? "Written at this step" : "Written as"}</h4>
  <div class="tally">@for(Group.Tally spelling : group.spellings().shown())<small>${English.number(spelling.count())} ×</small><code tabindex="0">${spelling.text()}</code>@endfor</div>
  @if(group.spellings().more() > 0)
    <p class="dim">And in ${English.count(group.spellings().more(), "other way")}.</p>
  @endif
@endif
@if(!group.repair().isEmpty())
  <h4>Smallest repair found</h4>
  <div class="tally"><code>${group.repair()}</code></div>
@endif
@if(!group.told().isEmpty() && !group.told().get(0).text().equals(group.title()))
  <h4>Feedback</h4>
  <div class="tally">@for(Group.Tally told : group.told())<small>${English.number(told.count())} ×</small><span>${told.text()}</span>@endfor</div>
@endif
<h4>Students</h4>
@if(group.size() <= 20)
  @template.report.names(students = group.students())
@else
  <details><summary>${English.count(group.size(), "name")}</summary>@template.report.names(students = group.students())</details>
@endif
@if(language != null)
  @template.report.mistake(language = language, exercise = section.exercise())
@endif
</div>
@if(language != null)
  <%-- The SVG writer escapes every name and label. --%>
  <figure>$unsafe{language.svg()}<figcaption><small>${language.caption()}</small></figcaption></figure>
@endif
</div>
</details>
