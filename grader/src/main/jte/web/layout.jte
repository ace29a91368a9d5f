@import gg.jte.Content
@param String title
@param String root
@param String script = null
@param String style = null
@param String extras = null
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Kleene</title>
<link rel="icon" href="${root}assets/icon.svg">
<link rel="stylesheet" href="${root}assets/base.css">
<link rel="stylesheet" href="${root}assets/list.css">
<link rel="stylesheet" href="${root}assets/problem.css">
<link rel="stylesheet" href="${root}assets/prompt.css">
<link rel="stylesheet" href="${root}assets/form.css">
<link rel="stylesheet" href="${root}assets/feedback.css">
<link rel="stylesheet" href="${root}assets/cells/uses.css">
<link rel="stylesheet" href="${root}assets/elimination/elimination.css">
@if(style != null)
  <link rel="stylesheet" href="${root}assets/${style}">
@endif
@if(script != null)
  <script type="module" src="${root}assets/${script}"></script>
@endif
@if(extras != null)
  <link rel="stylesheet" href="${root}assets/${extras}/style.css">
  <script type="module" src="${root}assets/${extras}/exercise.js"></script>
@endif
</head>
<body>
${content}
</body>
</html>
