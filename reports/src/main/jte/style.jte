<style>
:root { color-scheme: light; --ink: #22272e; --quiet: #59636e; --rule: #e1e5ea; --link: #0b5f95; --alert: #a63d00; }
* { box-sizing: border-box; }
html { scroll-padding-top: 3.5rem; }
body { max-width: 76rem; margin: 0 auto; padding: 2.5rem clamp(1rem, 4vw, 2.5rem) 4rem; background: #fff; color: var(--ink);
  font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: anywhere; }
h1, h2, h3 { font-weight: 600; line-height: 1.25; letter-spacing: -.01em; }
h1 { margin: 0; font-size: clamp(1.4rem, 5vw, 2rem); }
h2 { margin: 3.5rem 0 .75rem; font-size: 1.4rem; }
h3 { margin: 2.5rem 0 .25rem; padding-top: 1.5rem; border-top: 1px solid var(--rule); font-size: 1.15rem; }
p, .findings, .warnings { max-width: 50rem; margin: .5rem 0; }
a { color: var(--link); text-decoration-color: #0b5f9550; text-underline-offset: .18em; }
.quiet, .note, small, dt { color: var(--quiet); }
.note { font-size: .8rem; line-height: 1.45; }
nav { position: sticky; top: 0; z-index: 2; display: flex; gap: 1.5rem; margin-top: 1rem; padding: .65rem 0; overflow-x: auto;
  border-bottom: 1px solid var(--rule); background: #fff; font-size: .875rem; white-space: nowrap; }
nav a { text-decoration: none; }
.index { display: flex; flex-wrap: wrap; gap: .15rem 1rem; max-width: none; font-size: .875rem; }
#verdict h2 { margin-top: 2rem; }
.findings, .warnings { padding: 0; list-style: none; }
.findings li { margin: .6rem 0; }
.findings li:first-child { font-size: 1.15rem; }
.warnings { margin-bottom: 1.25rem; padding: .4rem 1rem; border-left: 3px solid #d55e00; background: #fdf5ee; font-size: .925rem; }
.warnings li { margin: .4rem 0; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 2rem; margin: 1.5rem 0; }
#target .figures { grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr)); }
figure { max-width: 30rem; margin: 0; }
figcaption { margin-bottom: .5rem; font-size: .925rem; font-weight: 600; }
.chart { display: block; width: 100%; overflow: visible; }
.key { width: 24px; height: 10px; margin-right: .4rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0 1rem; margin: .4rem 0; padding: 0; font-size: .8rem; list-style: none; }
.scroll { margin-top: 1.25rem; overflow-x: auto; }
table { min-width: min(50rem, 100%); border-collapse: collapse; font-size: .875rem; font-variant-numeric: tabular-nums; line-height: 1.35; }
th, td { padding: .45rem .8rem; border-bottom: 1px solid var(--rule); text-align: right; vertical-align: top; white-space: nowrap; }
th { font-weight: 500; }
thead th { border-bottom-color: #8c959f; font-weight: 600; }
th:first-child { position: sticky; left: 0; padding-left: 0; background: #fff; text-align: left; }
small { display: block; font-size: .75rem; font-weight: 400; }
.alert { color: var(--alert); font-weight: 600; }
.marked { background: #f0f6fa; font-weight: 600; }
em { margin-right: .25rem; color: var(--link); font-size: .72rem; font-style: normal; font-weight: 500; }
pre { max-width: 50rem; padding: .8rem 1rem; border-radius: 6px; background: #f5f7f9; font-size: .85rem; white-space: pre-wrap; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .3rem 1.5rem; max-width: 50rem; font-size: .875rem; }
dd { margin: 0; }
@media (max-width: 40rem) { th, td { padding-inline: .5rem; } th:first-child { position: static; } }
@media print { nav { display: none; } figure, tr { break-inside: avoid; } }
</style>
