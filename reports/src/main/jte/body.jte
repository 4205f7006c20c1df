@import dev.inbounds.reports.internal.page.Section
@param Section section
@if(!section.introduction().isEmpty())
<p>${section.introduction()}</p>
@endif
@if(!section.figures().isEmpty())
<div class="figures">
@for(var figure : section.figures())
<figure>
<figcaption>${figure.question()}</figcaption>
@template.svg(figure.drawing(), figure.question())
@if(!figure.legend().isEmpty())
<ul class="legend">
@for(var key : figure.legend())
<li>@template.key(key.pen())${key.name()}</li>
@endfor
</ul>
@endif
<p class="note">${figure.note()} <a href="${figure.data()}">${figure.data()}</a></p>
</figure>
@endfor
</div>
@endif
@for(var table : section.tables())
<div class="scroll" tabindex="0">
<table>
<thead><tr>
@for(var cell : table.header())
<th scope="col">@template.cell(cell)</th>
@endfor
</tr></thead>
<tbody>
@for(var row : table.rows())
<tr><th scope="row">@template.cell(row.get(0))</th>
@for(var cell : row.subList(1, row.size()))
<td class="${cell.mark().isEmpty() ? null : "marked"}">@template.cell(cell)</td>
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
<p class="note">${table.note()} <a href="${table.data()}">${table.data()}</a></p>
@endfor
