@param String title
@param String message
@param String advice
@param String root
@template.course.page(title = title, root = root, content = @`
  <h1>${title}</h1>
  <p id="message">${message}</p>
  @if(!advice.isEmpty())<p class="quiet">${advice}</p>@endif
`)
