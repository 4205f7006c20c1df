@import dev.inbounds.reports.internal.page.Page
@param Page page
!{var script = page.script();}
<!doctype html>
<html lang="en">
@template.head("Inbounds benchmark report", script)
<body>
<header>
<h1>Inbounds benchmark report</h1>
<p class="quiet">${page.subtitle()}</p>
</header>
<nav aria-label="Sections">
<a href="#verdict">Answers</a>
@for(var question : page.answered())
<a href="#${question.anchor()}">${question.title()}</a>
@endfor
<a href="#reproduce">Reproduce</a>
</nav>
<main>
<section id="verdict" aria-label="Answers">
@if(!page.warnings().isEmpty())
<div class="warnings" role="note" aria-label="Warnings">
@template.list("", page.firstWarnings())
@if(!page.furtherWarnings().isEmpty())
<details><summary>${page.furtherWarnings().size()} more warnings</summary>
@template.list("", page.furtherWarnings())
</details>
@endif
</div>
@endif
<div class="answers">
@for(var question : page.questions())
<div class="${question.chapters().isEmpty() ? "quiet" : null}">
<h2>@if(question.chapters().isEmpty())${question.title()}@else<a href="#${question.anchor()}">${question.title()}</a>@endif</h2>
@template.list("findings", question.answer())
</div>
@endfor
</div>
</section>
@for(var question : page.answered())
<section id="${question.anchor()}">
<h2>${question.title()}</h2>
@template.chapter(question.chapters().get(0))
@for(var chapter : question.chapters().subList(1, question.chapters().size()))
@template.fold(chapter, false)
@endfor
</section>
@endfor
@if(!page.appendix().isEmpty())
<section id="appendix">
<h2>Also recorded</h2>
@for(var chapter : page.appendix())
@template.fold(chapter, page.answered().isEmpty())
@endfor
</section>
@endif
<section id="reproduce">
<h2>Reproduce</h2>
<pre>${page.command()}</pre>
<dl>
@for(var fact : page.facts())
<dt>${fact.name()}</dt><dd>${fact.value()}</dd>
@endfor
</dl>
<p class="note">The same command gives the same runs; times depend on the machine. <a href="manifest.json">manifest.json</a></p>
</section>
</main>
<script>$unsafe{script.source()}</script>
</body>
</html>
