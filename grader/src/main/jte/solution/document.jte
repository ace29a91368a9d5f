@import dev.kleene.document.Document
@import dev.kleene.document.HtmlTemplates
@param Document document
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${document.title()}</title>
<style>
:root { color-scheme: light dark; --ink: #1c1e21; --paper: #fff; --rule: #d5d8dc; --tint: #f5f6f7; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #e4e6e9; --paper: #17191c; --rule: #3c4148; --tint: #212429; }
}
body { max-width: 46rem; margin: 2.5rem auto; padding: 0 1.25rem; color: var(--ink); background: var(--paper);
  font: 1.0625rem/1.55 Charter, "Bitstream Charter", Cambria, Georgia, serif; overflow-wrap: break-word; }
h1, h2, h3, h4, thead { font-family: system-ui, sans-serif; line-height: 1.25; }
h1 { font-size: 1.75rem; margin: 0 0 1.25rem; }
h2 { font-size: 1.25rem; margin: 2.25rem 0 .75rem; padding-bottom: .3rem; border-bottom: 1px solid var(--rule); }
h3, h4 { font-size: 1.0625rem; margin: 1.75rem 0 .5rem; }
h4 { font-size: .9375rem; margin-top: 1.25rem; }
li > p { margin: .25rem 0; }
.math { font-family: "STIX Two Text", Cambria, "Times New Roman", "Liberation Serif", serif; font-size: 1.08em; }
td .math, .display { overflow-wrap: anywhere; }
td .math.short { white-space: nowrap; }
.display { margin-left: 2rem; }
code, pre { font: .875rem/1.5 ui-monospace, Menlo, Consolas, monospace; font-variant-ligatures: none; }
pre { padding: .75rem 1rem; background: var(--tint); white-space: pre-wrap; overflow-wrap: anywhere; }
.scroll { overflow-x: auto; margin: 1rem 0; }
table { margin: 0 auto; border-collapse: collapse; border-block: 1px solid var(--ink); }
th, td { padding: .2rem .8rem; text-align: left; vertical-align: baseline; font-weight: normal; }
thead tr > * { font-size: .875rem; font-weight: 600; border-bottom: 1px solid var(--ink); }
thead .math { font-size: 1.15rem; }
tbody tr + tr { border-top: 1px solid var(--rule); }
tbody th .short { white-space: nowrap; }
tbody th { overflow-wrap: anywhere; }
figure { margin: 1.25rem 0; text-align: center; }
svg { max-width: 100%; height: auto; }
.space { border: 1px solid var(--rule); margin: 1rem 0; padding: .25rem; line-height: 1.75rem; }
@media print {
  body { max-width: none; margin: 0; font-size: 11pt; }
  h1, h2, h3, h4 { break-after: avoid; }
  figure, tr, .space { break-inside: avoid; }
  .scroll { overflow: visible; }
}
$unsafe{HtmlTemplates.PROMPT_STYLE}</style>
</head>
<body>
<main>
<h1>${document.title()}</h1>
@template.solution.blocks(blocks = document.blocks())
</main>
</body>
</html>
