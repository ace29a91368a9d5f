<%-- What the instructor's page needs beyond head.jte. Bars differ in pattern as well as in colour. --%>
<style>
body{max-width:64rem}
nav{display:flex;flex-wrap:wrap;gap:0 1.25rem;margin-top:.4rem}
h3{font-size:.95rem;color:var(--ink);margin-top:1.4rem}
h4{font-size:.8rem;color:var(--dim);margin:.8rem 0 .15rem}
caption{caption-side:bottom;text-align:left;padding-top:.4rem;font-size:.8rem;color:var(--dim)}
td{font-variant-numeric:tabular-nums}
:focus-visible{outline:2px solid var(--blue);outline-offset:2px}
.warning{padding:.6rem .9rem;border:1px solid var(--red);border-left-width:5px;border-radius:4px;background:#fff6ef}
.task{margin:.7rem 0}
.task>p code{white-space:nowrap}
.list td{overflow-wrap:anywhere;min-width:7rem}
.bar{display:flex;height:.7rem;min-width:4rem}
.bar i,.key{box-sizing:border-box;print-color-adjust:exact;-webkit-print-color-adjust:exact}
.key{display:inline-block;width:1.2em;height:.8em;margin-right:.3em}
.legend{display:flex;flex-wrap:wrap;gap:0 1em;white-space:nowrap}
.full{background:var(--blue)}
.part{background:repeating-linear-gradient(135deg,#4f8ac4 0 2px,#d6e5f4 2px 5px)}
.zero{background:#eda06f}
.none{border:1px solid #b4bcc4}
.overview thead th{white-space:normal}
.overview td:nth-child(3){width:17%;vertical-align:middle}
.pair{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(20rem,100%),1fr));gap:0 2.5rem;align-items:start}
.pair>*{min-width:0}
.chart{break-inside:avoid}
.chart th,.chart td{border:0;padding:.05rem .5rem .05rem 0;white-space:nowrap;vertical-align:middle}
.chart th{min-width:6rem}
.chart .n{min-width:2.2rem}
.chart td:last-child{width:100%}
.beside{display:flex;flex-wrap:wrap;gap:0 2.5rem}
.beside>:last-child{flex:1 1 20rem;min-width:0}
.heat{width:auto;margin:.3rem 0}
.heat th{border:0;text-align:center;padding:.1rem .6rem}
.heat td{border:2px solid #fff;padding:.1rem .5rem;min-width:3.4rem;text-align:center}
.tiles{display:flex;flex-wrap:wrap;gap:3px;margin:.3rem 0;padding:0;list-style:none;font-size:.92rem}
.tiles li{padding:.2rem .6rem;min-width:3.4rem;text-align:center}
.tiles span{display:block;font-size:.8rem;overflow-wrap:anywhere}
.heat td,.tiles li{print-color-adjust:exact;-webkit-print-color-adjust:exact}
.heat a,.tiles a{color:inherit;font-weight:700;text-decoration-color:currentColor}
.heat small,.tiles small{color:inherit}
.h0{background:var(--tint);color:var(--dim)}.h1{background:#fde8d4}.h2{background:#f8c79b}.h3{background:#eda06f}.h4{background:var(--red);color:#fff}
.group{border-top:1px solid var(--rule)}
.group>summary{display:grid;grid-template-columns:1rem 3.9rem 4rem 1fr auto;gap:0 .6rem;align-items:baseline;padding:.35rem 0}
.group>summary:hover{background:var(--tint)}
.group>summary::before{content:"▸";color:var(--dim)}
.group[open]>summary::before{content:"▾"}
.group>summary>*{min-width:0}
.described{display:block;font-weight:600}
.group summary code{margin-right:.6rem;white-space:normal}
.group>div{padding:0 0 1rem 1.6rem;scroll-margin-top:4rem;font-size:.92rem}
.group p{margin:.2rem 0}
.group pre{font-size:.82rem}
.tail>summary{padding:.35rem 0;border-top:1px solid var(--rule);color:var(--dim)}
.tally{display:grid;grid-template-columns:auto 1fr;gap:.15rem .6rem;align-items:baseline}
.tally span{white-space:pre-line}
.tally code:only-child{grid-column:1/-1;max-height:none}
.tally small{white-space:nowrap}
.tally code{max-height:9.2em;overflow-y:auto}
.group figure{text-align:center}
.group svg{display:block;margin:auto;max-height:18rem}
.tag{padding:0 .4rem;border:1px solid var(--rule);border-radius:4px;font-size:.8rem;white-space:nowrap}
.paste pre{user-select:all;-webkit-user-select:all}
.roster thead th{position:sticky;top:0;background:#fff}
.roster td,.roster thead th+th{text-align:right;padding:.25rem .35rem}
.roster td:last-child{font-weight:600}
.roster tbody tr:hover{background:var(--tint)}
@media screen and (min-width:64rem){.wide{overflow:visible}}
@media screen and (max-width:40rem){
.group>summary{grid-template-columns:1rem auto 1fr auto}
.group>summary .bar,.overview tr>:nth-child(n+4):not(:last-child){display:none}
.overview tr>*{padding-inline:.3rem}
.group>div{padding-left:0}
.list thead{display:none}
.list tr{display:block;padding:.3rem 0;border-bottom:1px solid var(--rule)}
.list td{display:block;padding:0;border:0;text-align:left}
.list td:first-child{font-weight:600}
}
@media print{
body{max-width:none}
nav,.up,.paste,.minor>div,.tail .group>div{display:none}
.group,.heat,.tiles{break-inside:avoid}
section>.pair{break-inside:avoid;break-after:avoid}
.group>summary::before{visibility:hidden}
.group svg{max-height:10rem}
.pair{grid-template-columns:1fr 1fr}
.tally code{max-height:none}
}
</style>
