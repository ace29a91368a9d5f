@import dev.kleene.report.html.ClassPage
@import dev.kleene.report.html.ListedAnswer
@import dev.kleene.report.html.Section
@import dev.kleene.report.html.PageWording
@import dev.kleene.submission.Unmatched
@import dev.kleene.text.English
@param ClassPage page
@param String marking
<section id="review">
<h2>To review</h2>
@if(page.needsNothing())
  <p>✓ Nothing needs review, and every input was graded.</p>
@endif
@if(page.disagreements() > 0)
  <p class="warning"><b>The two checking engines disagree</b> on ${English.count(page.disagreements(), "answer")}. See <code>cross_check</code> in feedback.csv.</p>
@endif
@for(Section section : page.suspects())
  @template.report.warning(section = section)
@endfor
@if(!page.reviews().isEmpty())
  <details class="task" open="${page.reviews().total() <= 20}">
  <summary><b>${English.count(page.reviews().total(), "answer")} with no score yet.</b>@if(marking == null) Mark them with <code>kleene review</code>.@endif</summary>
  @if(marking == null)
    <p>Or fill in <a href="review.csv">review.csv</a>, and grade again with <code>--overrides</code>.</p>
  @else
    <p><a href="${marking}">Mark them.</a></p>
  @endif
  <div class="scroll"><table class="list">
  <thead><tr><th scope="col">Student</th><th scope="col">Exercise</th><th scope="col">Answer</th><th scope="col">Why</th></tr></thead>
  @for(ListedAnswer entry : page.reviews().shown())
    <tr><td><a href="${entry.link()}">${entry.person().name()}</a></td><td>${entry.result().exercise().title()}</td><td><code>${PageWording.line(entry.spelling())}</code></td><td>${PageWording.paragraph(entry.verdict().feedback() + " " + entry.result().note())} <small>${PageWording.line(entry.result().source().toString())}</small></td></tr>
  @endfor
  </table></div>
  @template.report.more(count = page.reviews().more(), file = marking == null ? "review.csv" : "feedback.csv")
  </details>
@endif
@if(!page.unmatched().isEmpty())
  <details class="task" open="${page.unmatched().total() <= 8}">
  <summary><b>${English.count(page.unmatched().total(), "input")} not graded.</b> Check that no work is lost.</summary>
  <div class="scroll" tabindex="0"><table class="list">
  <thead><tr><th scope="col">Where</th><th scope="col">Student</th><th scope="col">Exercise</th><th scope="col">Why</th></tr></thead>
  @for(Unmatched input : page.unmatched().shown())
    <tr><td>${PageWording.line(input.source())}</td><td>${PageWording.line(input.student())}</td><td>${PageWording.line(input.exercise())}</td><td>${PageWording.paragraph(input.reason())}</td></tr>
  @endfor
  </table></div>
  @template.report.more(count = page.unmatched().more(), file = "unmatched.csv")
  </details>
@endif
</section>
