@import dev.kleene.report.html.ClassPage
@import dev.kleene.report.html.Section
@import dev.kleene.text.English
@param ClassPage page
@param String marking = null
<!DOCTYPE html>
<html lang="en">
<head>
@template.report.head(title = page.title())
@template.report.style()
</head>
<body>
<header><h1>${page.title()}</h1><p class="dim">${English.count(page.roster().total(), "student")} · ${English.count(page.sections().size(), "exercise")} · ${page.points()} ${page.points().equals("1") ? "point" : "points"} · not for students</p></header>
<nav aria-label="Parts of this page"><a href="#review">To review</a><a href="#marks">Marks</a>@if(!page.late().isEmpty())<a href="#late">Late</a>@endif@if(!page.overrides().isEmpty())<a href="#overrides">Overrides</a>@endif<a href="#students">Students</a></nav>
<main>
@template.report.review(page = page, marking = marking)
@template.report.overview(page = page)
@for(Section section : page.sections())
  @template.report.section(section = section)
@endfor
@template.report.roster(page = page)
</main>
</body>
</html>
