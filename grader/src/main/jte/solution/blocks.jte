@import dev.kleene.document.Block
@import dev.kleene.document.tex.Tex
@import java.util.List
@param List<Block> blocks
@for(Block block : blocks)
  @if(block instanceof Block.Heading heading)
    @if(heading.level() == 1)
      <h2>@template.solution.text(text = heading.text())</h2>
    @elseif(heading.level() == 2)
      <h3>@template.solution.text(text = heading.text())</h3>
    @else
      <h4>@template.solution.text(text = heading.text())</h4>
    @endif
  @elseif(block instanceof Block.Paragraph paragraph)
    <p>@template.solution.text(text = paragraph.text())</p>
  @elseif(block instanceof Block.Display display)
    <p class="display math">${display.math()}</p>
  @elseif(block instanceof Block.DisplayedTex tex)
    <%-- The MathML writer escapes all text. --%>
    <p class="formula" tabindex="0">$unsafe{Tex.of(tex.source()).mathMl(true)}</p>
  @elseif(block instanceof Block.Picture picture)
    <figure><img src="${picture.data()}" alt="${picture.description().isEmpty() ? picture.address() : picture.description()}"></figure>
  @elseif(block instanceof Block.Items list)
    @if(list.first().isPresent())
      <ol start="${list.first().getAsInt()}">@for(List<Block> item : list.items())<li>@template.solution.blocks(blocks = item)</li>@endfor</ol>
    @else
      <ul>@for(List<Block> item : list.items())<li>@template.solution.blocks(blocks = item)</li>@endfor</ul>
    @endif
  @elseif(block instanceof Block.Table table)
    @template.solution.table(table = table)
  @elseif(block instanceof Block.Figure figure)
    <%-- The SVG writer escapes every name and label. --%>
    <figure>$unsafe{figure.diagram().svg(figure.title())}</figure>
    @if(figure.withTable())
      @template.solution.table(table = figure.table())
    @endif
  @elseif(block instanceof Block.Code code)
    <pre>${code.text()}</pre>
  @elseif(block instanceof Block.Space space)
    <div class="space">@for(int line = 0; line < space.lines(); line++)<br>@endfor</div>
  @endif
@endfor
