@import dev.kleene.web.Pages.IndexEntry
@import dev.kleene.web.Pages.IndexSection
@import java.util.List
@param List<IndexSection> topics
@template.web.layout(title = "Exercises", root = "./", script = "index/list.js", content = @`
<main class="page">
  <p class="eyebrow">Kleene</p>
  <h1>Exercises</h1>
  @if(topics.isEmpty())
    <p>No exercise can be shown. The server’s terminal says why.</p>
  @else
    <p class="quiet"><span id="progress"></span> Your drafts and progress stay in this browser.</p>
    <form id="search" class="search" role="search">
      <input id="query" type="search" aria-label="Search the exercises" placeholder="Search by title, topic or kind" autocomplete="off" autocapitalize="none" spellcheck="false">
      <p id="found" class="quiet" role="status"></p>
    </form>
  @endif
  @if(topics.size() > 2)
    <nav class="topics" aria-label="Topics">
      <ul>
        @for(int i = 0; i < topics.size(); i++)
          <li><a href="#topic-${i + 1}">${topics.get(i).heading()}</a></li>
        @endfor
      </ul>
    </nav>
  @endif
  @for(int i = 0; i < topics.size(); i++)
    !{IndexSection topic = topics.get(i);}
    <section id="topic-${i + 1}">
      @if(!topic.folder().isEmpty() || topics.size() > 1)
        <h2>${topic.heading()}</h2>
      @endif
      <ul class="exercises">
        @for(IndexEntry entry : topic.exercises())
          <li><a href="${entry.card().link()}" data-exercise="${entry.card().id()}" data-words="${entry.words()}">
            <span class="title">${entry.card().title()}</span>
            <span class="standing"></span>
            <span class="quiet">${entry.card().kindName()}</span>
          </a></li>
        @endfor
      </ul>
    </section>
  @endfor
</main>
<footer class="page quiet">For scripts, there is a <a href="api/openapi.json">JSON API</a>.</footer>
`)
