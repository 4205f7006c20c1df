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
button, select { color: inherit; font: inherit; }
button { padding: 0; border: 0; background: none; text-align: left; cursor: pointer; }
.save { display: inline-block; margin: .15rem 0 0 .3rem; padding: .1rem .5rem; border: 1px solid var(--rule); border-radius: 4px;
  color: var(--link); text-decoration: none; white-space: nowrap; }
.save:hover { border-color: var(--link); }
html:not(.scripted) :is(button.save, select) { display: none; }
nav { position: sticky; top: 0; z-index: 4; display: flex; align-items: center; gap: 1rem; margin-top: 1rem;
  border-bottom: 1px solid var(--rule); background: #fff; font-size: .875rem; white-space: nowrap; }
nav div { display: flex; flex: 1; gap: 1.1rem; padding: .65rem 0; overflow-x: auto; scrollbar-width: thin; }
nav a { text-decoration: none; }
select { width: 6.5rem; padding: .25rem; border: 1px solid var(--rule); border-radius: 4px; background: #fff; }
.index { max-width: none; margin-top: 1rem; columns: 13rem; font-size: .875rem; }
.index a { display: block; padding: .1rem 0; break-inside: avoid; }
#verdict h2 { margin-top: 2rem; }
.findings, .warnings { padding: 0; list-style: none; }
.findings li { margin: .6rem 0; }
.findings a { font-size: .8rem; white-space: nowrap; }
#verdict .findings li:first-child { font-size: 1.15rem; }
.warnings { margin-bottom: 1.25rem; padding: .4rem 1rem; border-left: 3px solid #d55e00; background: #fdf5ee; font-size: .925rem; }
.warnings li { margin: .4rem 0; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 2rem; margin: 1.5rem 0; }
#target .figures { grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr)); }
figure { max-width: 30rem; margin: 0; }
figcaption { margin-bottom: .5rem; font-size: .925rem; font-weight: 600; }
.chart { display: block; width: 100%; overflow: visible; }
.scripted .legend button:hover { text-decoration: underline; }
.faded { opacity: .12; }
.legend:has([aria-pressed=true]) [aria-pressed=false] { opacity: .45; }
.key { width: 32px; height: 10px; margin-right: .4rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0 1rem; margin: .4rem 0; padding: 0; font-size: .8rem; list-style: none; }
/* The shadow shows while columns are hidden to the right: a white cover scrolls over it at the end. */
.scroll { margin-top: 1.25rem; overflow: auto; background: linear-gradient(#fff, #fff) right / 1rem 100% no-repeat local,
  linear-gradient(to left, #0003, #0000) right / .75rem 100% no-repeat; }
.long { max-height: 82vh; }
table { min-width: min(50rem, 100%); border-spacing: 0; overflow-wrap: normal; font-size: .875rem; font-variant-numeric: tabular-nums; line-height: 1.35; }
th, td { padding: .45rem .8rem; border-bottom: 1px solid var(--rule); text-align: right; vertical-align: top; white-space: nowrap; }
th { font-weight: 500; }
thead th { border-bottom-color: #8c959f; font-weight: 600; }
th:first-child { position: sticky; left: 0; padding-left: 0; background: #fff; text-align: left; }
.long thead th { position: sticky; top: 0; z-index: 1; background: #fff; }
.long thead th:first-child { z-index: 2; }
.prose { min-width: 16rem; overflow-wrap: anywhere; text-align: left; white-space: normal; }
.wide table { width: 100%; font-size: .8rem; }
.wide :is(th, td) { padding-inline: .3rem; }
.wide :is(thead th, small) { white-space: normal; }
.wide small { font-size: .68rem; }
.wide thead .key { display: block; margin: 0 0 .2rem auto; }
.wide em { margin: 0; }
.wide td { min-width: 4.6rem; }
small { display: block; font-size: .75rem; font-weight: 400; }
.alert { color: var(--alert); font-weight: 600; }
.marked { background: #f0f6fa; font-weight: 600; }
em { margin-right: .25rem; color: var(--link); font-size: .72rem; font-style: normal; font-weight: 500; }
pre { max-width: 50rem; padding: .8rem 1rem; border-radius: 6px; background: #f5f7f9; font-size: .85rem; white-space: pre-wrap; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .3rem 1.5rem; max-width: 50rem; font-size: .875rem; }
dd { margin: 0; }
.answer dl { margin-top: 1.5rem; align-items: baseline; font-size: 1rem; }
.answer dd:first-of-type { font-size: 1.15rem; font-weight: 600; }
.answer h2 { margin-top: 2.5rem; }
.answer table { width: 100%; }
.answer :is(td, thead th) { white-space: normal; }
.answer .scroll { max-width: 36rem; }
.answer #noisy .scroll { max-width: none; }
summary { padding: .5rem 0; border-top: 1px solid var(--rule); color: var(--link); cursor: pointer; }
@media (max-width: 40rem) {
  th, td { padding-inline: .5rem; }
  th:first-child { min-width: 7rem; overflow-wrap: anywhere; white-space: normal; }
  th:first-child .key { display: block; }
  .index { columns: 9rem; }
  .scripted nav div { display: none; }
  select { width: 100%; margin: .4rem 0; }
}
@media print { nav, .save { display: none; } .scroll { max-height: none; overflow: visible; } figure, tr { break-inside: avoid; } }
</style>
