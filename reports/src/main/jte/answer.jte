@import dev.inbounds.reports.internal.page.AnswerPage
@param AnswerPage page
!{var script = page.script();}
<!doctype html>
<html lang="en">
@template.head(page.title() + " · Inbounds", script)
<body class="answer">
<header>
<h1>${page.title()}</h1>
<p class="quiet">${page.subtitle()}</p>
</header>
<main>
@if(!page.warnings().isEmpty())
<ul class="warnings" aria-label="Warnings">
@for(String warning : page.warnings())
<li>${warning}</li>
@endfor
</ul>
@endif
<dl>
@for(var fact : page.summary())
<dt>${fact.name()}</dt><dd>${fact.value()}</dd>
@endfor
</dl>
@for(var section : page.sections())
<section id="${section.anchor()}">
<h2>${section.title()}</h2>
@template.body(section)
@for(int i = 0; i < section.parts().size(); i++)
!{var part = section.parts().get(i);}
<details id="${part.anchor()}" open="${i == 0}">
<summary>${part.title()}</summary>
@template.body(part)
</details>
@endfor
</section>
@endfor
<section id="reproduce">
<h2>Reproduce</h2>
<pre>${page.command()}</pre>
</section>
</main>
<script>$unsafe{script.source()}</script>
</body>
</html>
