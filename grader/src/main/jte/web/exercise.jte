@import dev.kleene.document.Block
@import dev.kleene.web.Pages.Card
@import dev.kleene.web.PageSetting
@import java.util.List
@param Card card
@param PageSetting setting
@param String problem
@param List<Block> help
@param boolean oneLine
@param String form
@param String arrangement
@template.web.layout(title = card.title(), root = setting.root(), script = "exercise.js", style = "editor/editor.css", extras = setting.folder(), content = @`
<main class="page ${arrangement}">
  <header>
    <p class="eyebrow"><a href="${setting.parent()}">${setting.parentName()}</a></p>
    <h1>${card.title()}</h1>
    <p class="quiet">${card.kindName()} · ${card.points()} <span id="standing" class="standing"></span></p>
    $unsafe{setting.terms()}
  </header>

  <section class="problem" aria-label="Problem">
    $unsafe{problem}
  </section>

  <section class="work" aria-labelledby="your-answer">
    <div>
      <div class="heading">
        <h2 id="your-answer">Your answer</h2>
        <button type="button" id="draw" class="link" hidden>Draw</button>
        <button type="button" id="mode" class="link" hidden></button>
        <button type="button" id="clear" class="link">Clear</button>
      </div>
      <noscript><p>Answering needs JavaScript.</p></noscript>
      <form id="answer" data-plan="${form}" novalidate>
        <div id="input"></div>
        <div class="tools">
          <div id="reading" class="reading" role="status"></div>
          <div id="symbols" class="symbols" role="group" aria-label="Insert a symbol"></div>
          <button id="check" class="primary">${setting.action()}</button>
        </div>
      </form>

      <div id="verdict" role="status"></div>
      <ul id="steps" class="steps" aria-label="Other steps" hidden></ul>
    </div>

    <div class="own">
      <figure id="picture" class="picture" aria-label="Your diagram" tabindex="0" hidden></figure>

      <form id="trial" class="trial" hidden>
        <label for="word">Try a word on your answer</label>
        <div class="row">
          <input id="word" placeholder="ε" autocomplete="off" autocapitalize="none" spellcheck="false">
          <button>Try</button>
        </div>
        <div id="suggestions" class="row quiet" hidden></div>
        <div id="stepper" class="stepper" hidden>
          <button type="button" id="play" class="word">Play</button>
          <input id="position" type="range" min="0" aria-label="Symbols read">
          <p id="tape" aria-hidden="true"></p>
        </div>
        <p id="outcome" role="status"></p>
      </form>
    </div>

    <details class="help">
      <summary>How to write your answer</summary>
      @template.solution.blocks(blocks = help)
      @if(oneLine)
        <p><kbd>Enter</kbd> checks your answer. <kbd>Shift+Enter</kbd> starts a new line, for named parts.</p>
      @else
        <p><kbd>Ctrl+Enter</kbd> checks your answer.</p>
      @endif
    </details>
  </section>
  $unsafe{setting.history()}
</main>
`)
