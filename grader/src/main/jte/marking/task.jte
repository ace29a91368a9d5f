@import dev.kleene.catalog.Deadline
@import dev.kleene.marking.MarkingTask
@import dev.kleene.marking.StudentAnswer
@import dev.kleene.report.html.PageWording
@import dev.kleene.web.MarkingPages
@import dev.kleene.web.TaskView
@param TaskView view
@param String root
!{MarkingTask task = view.task();}
!{StudentAnswer shown = task.shown();}
!{Deadline deadline = view.deadline();}
!{boolean several = task.answers().size() > 1;}
@template.web.layout(title = MarkingPages.subjectOf(task), root = root, style = "marking/marking.css", script = "marking/task.js", content = @`
<main class="page marking task">
  <header>
    <div class="trail">
      <p class="eyebrow"><a id="overview" href="./">Overview</a></p>
      @if(view.place() > 0)
        <nav class="quiet" aria-label="Tasks">
          @if(view.linkAt(-1) != null)<a id="previous" href="${view.linkAt(-1)}">Back</a>@endif
          <span>${view.place()} of ${view.list().size()}</span>
          @if(view.linkAt(1) != null)<a id="next" href="${view.linkAt(1)}">Skip</a>@endif
        </nav>
      @endif
    </div>
    <h1>${MarkingPages.subjectOf(task)}</h1>
    <p class="quiet">
      @if(several && !view.asksTime())
        ${MarkingPages.whose(task)} with ${task.basis() == MarkingTask.Basis.LANGUAGE ? "one wrong language" : "the same answer"}
      @else
        <a href="${MarkingPages.linkTo(shown.student())}">${MarkingPages.nameOf(shown)}</a>@if(!shown.result().lateRemark().isEmpty()) · ${shown.result().lateRemark()}@endif
      @endif
    </p>
  </header>

  <section aria-label="What was handed in">
    @if(view.asksTime())
      @if(shown.lacksTime())
        <p class="verdict" data-status="review">${shown.result().lateness().doubt()}</p>
      @endif
      <p>${deadline == null ? "The assignment has no deadline now." : deadline.terms() + " Any extension is applied for you."}</p>
      <p class="quiet">From ${PageWording.line(shown.result().source().toString())}</p>
    @else
      @template.marking.work(view = view)
    @endif
  </section>

  <form id="ruling" data-task="${task.id()}" aria-label="Your ruling" novalidate>
    @if(!view.asksTime())
      @template.marking.score(view = view)
    @endif
    @if(view.asksTime() || (deadline != null && !several && !shown.result().handedIn().isEmpty()))
      <details open="${view.asksTime() || shown.lacksTime() || !view.ruling().handedIn().isEmpty()}">
        <summary>Say when it was handed in</summary>
        <div class="row">
          <input id="time" aria-label="Handed in" value="${view.ruling().handedIn()}" placeholder="YYYY-MM-DD hh:mm" autocomplete="off">
          <button type="button" id="on-time">On time</button>
        </div>
      </details>
    @endif
    <details class="members" open="${task.answers().size() <= 8}" hidden="${!several}">
      <summary>This ruling is for <span id="chosen"></span></summary>
      @for(StudentAnswer answer : task.answers())
        <label>
          <input type="checkbox" value="${answer.id()}" checked="${task.includes(answer)}">
          <span>${view.asksTime() ? answer.result().exercise().title() : MarkingPages.nameOf(answer)}
            @if(task.basis() == MarkingTask.Basis.LANGUAGE && view.exercise().takesOneLine())<code class="quiet">${PageWording.line(answer.result().unruled().answer())}</code>@endif
          </span>
          <span class="outcome">${answer.isOpen() ? "" : PageWording.score(answer.result())}</span>
        </label>
      @endfor
    </details>
    <p id="failure" role="alert"></p>
    <div class="row actions">
      <button class="primary">Save</button>
      @if(view.asksTime() ? !view.ruling().handedIn().isEmpty() : shown.result().ruled() != null)
        <button type="button" id="withdraw" class="link">Withdraw the ruling</button>
      @endif
    </div>
    <p class="quiet keys">
      <span><kbd>Enter</kbd> save</span>
      @if(!view.asksTime())
        <span><kbd>f</kbd> full points</span>
        @if(!view.proposal().isEmpty())<span><kbd>p</kbd> Kleene’s score</span>@endif
        <span><kbd>c</kbd> comment</span>
        @if(view.offersTranscription())<span><kbd>t</kbd> transcribe</span>@endif
      @endif
      <span><kbd>n</kbd> skip</span> <span><kbd>b</kbd> back</span> <span><kbd>o</kbd> overview</span>
      <span>In a text, <kbd>Ctrl+Enter</kbd> saves and <kbd>Esc</kbd> leaves it.</span>
    </p>
    <noscript><p>Marking needs JavaScript.</p></noscript>
  </form>
</main>
`)
