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
<div>
<a href="#verdict">Verdict</a>
@for(var chapter : page.chapters())
<a href="#${chapter.section().anchor()}">${chapter.section().title()}</a>
@endfor
<a href="#reproduce">Reproduce</a>
</div>
<select aria-label="Go to a section or problem">
<option disabled selected>Go to…</option>
<option value="verdict">Verdict</option>
@for(var chapter : page.chapters())
<option value="${chapter.section().anchor()}">${chapter.section().title()}</option>
@for(var part : chapter.section().parts())
<option value="${part.anchor()}">&emsp;${part.title()}</option>
@endfor
@endfor
<option value="reproduce">Reproduce</option>
</select>
</nav>
<main>
<section id="verdict">
<h2>Verdict</h2>
@if(!page.warnings().isEmpty())
<ul class="warnings" aria-label="Warnings">
@for(String warning : page.warnings())
<li>${warning}</li>
@endfor
</ul>
@endif
<ul class="findings">
@for(var chapter : page.chapters())
@for(int i = 0; i < chapter.headlines().size(); i++)
<li>${chapter.headlines().get(i)}@if(i + 1 == chapter.headlines().size()) <a href="#${chapter.section().anchor()}">${chapter.section().title()}</a>@endif</li>
@endfor
@endfor
</ul>
</section>
@for(var chapter : page.chapters())
!{var section = chapter.section();}
<section id="${section.anchor()}">
<h2>${section.title()}</h2>
@if(!chapter.findings().isEmpty())
<ul class="findings">
@for(String finding : chapter.findings())
<li>${finding}</li>
@endfor
</ul>
@endif
@template.body(section)
@if(section.parts().size() > 1)
<p class="index">
@for(var part : section.parts())
<a href="#${part.anchor()}">${part.title()}</a>
@endfor
</p>
@endif
@for(var part : section.parts())
<section id="${part.anchor()}">
<h3>${part.title()}</h3>
@template.body(part)
</section>
@endfor
</section>
@endfor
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
