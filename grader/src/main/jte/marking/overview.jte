@import java.util.List
@import dev.kleene.marking.MarkingQueue
@import dev.kleene.marking.MarkingTask
@import dev.kleene.marking.StudentAnswer
@import dev.kleene.report.SuspectKey
@import dev.kleene.report.html.PageWording
@import dev.kleene.text.English
@import dev.kleene.web.MarkingPages
@param String title
@param MarkingQueue queue
@param List<SuspectKey> suspects
@param List<String> notices
@param String parent
@param String root
!{List<MarkingTask> open = queue.reviews().stream().filter(MarkingTask::isOpen).toList();}
!{List<MarkingTask> done = queue.reviews().stream().filter(task -> !task.isOpen()).toList();}
@template.web.layout(title = title, root = root, style = "marking/marking.css", script = "marking/overview.js", content = @`
<main class="page marking">
  <p class="eyebrow">@if(parent.isEmpty())Kleene@else<a href="${parent}">Progress</a>@endif · not for students</p>
  <h1>${title}</h1>
  <div class="lead">
    @if(open.isEmpty())
      <p id="progress">✓ Nothing is left to review. The reports follow each ruling.</p>
    @else
      <p id="progress">${English.count(queue.graded().openReviews(), "answer")} to review, in ${English.count(open.size(), "task")}.</p>
      <a class="button" href="${MarkingPages.linkTo(open.get(0).id())}" autofocus>Start marking</a>
    @endif
  </div>
  @for(SuspectKey suspect : suspects)
    <p class="verdict" data-status="incorrect">${suspect.advice()} If the key is wrong, correct it and ${parent.isEmpty() ? "start this command again" : "regrade"}. Your rulings are kept.</p>
  @endfor
  @if(!notices.isEmpty())
    <details>
      <summary>${English.count(notices.size(), "note")} on the reports</summary>
      <ul class="quiet">@for(String notice : notices)<li>${notice}</li>@endfor</ul>
    </details>
  @endif

  @if(!open.isEmpty())
    <h2>To review</h2>
    @template.marking.tasks(tasks = open)
  @endif
  @if(!done.isEmpty())
    <h2>Done</h2>
    <details open="${done.size() <= 10}">
      <summary class="quiet">${English.count(done.size(), "task")}. Open one to change its ruling.</summary>
      @template.marking.tasks(tasks = done)
    </details>
  @endif
  @if(!queue.mistakes().isEmpty())
    <h2>Shared mistakes</h2>
    <details id="mistakes" open="${queue.mistakes().size() <= 10}">
      <summary class="quiet">${English.count(queue.mistakes().size(), "group")} that Kleene has scored. One ruling changes a whole group.</summary>
      @template.marking.tasks(tasks = queue.mistakes())
    </details>
  @endif

  <h2>Students</h2>
  <p class="quiet">For an appeal, or for work on paper.</p>
  <input id="find" aria-label="Find a student" placeholder="Find a student ( / )" autocomplete="off">
  <ul id="students" class="rows">
    @for(List<StudentAnswer> answers : queue.students())
      !{StudentAnswer first = answers.get(0);}
      <li><a href="${MarkingPages.linkTo(first.student())}">
        <span>${MarkingPages.nameOf(first)}@if(!first.student().label().equals(first.student().id())) <span class="quiet">${PageWording.line(first.student().id())}</span>@endif</span>
        <span class="outcome">${MarkingPages.totalOf(answers)}</span>
      </a></li>
    @endfor
  </ul>
</main>
`)
