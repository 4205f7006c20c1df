@import dev.inbounds.reports.internal.page.Download
@import dev.inbounds.reports.internal.page.Section
@param Section section
@if(!section.introduction().isEmpty())
<p>${section.introduction()}</p>
@endif
@if(!section.figures().isEmpty())
<div class="figures">
@for(int i = 0; i < section.figures().size(); i++)
!{var figure = section.figures().get(i);}
<figure>
<figcaption>${figure.question()}</figcaption>
@template.svg(figure.drawing(), figure.question())
<div>
@if(!figure.legend().isEmpty())
<ul class="legend">
@for(var key : figure.legend())
<li><button aria-pressed="false">@template.key(key.pen())${key.name()}</button></li>
@endfor
</ul>
@endif
<%-- The plots of one chart share a note, which stands under the first. --%>
<p class="note">@if(i == 0 || !figure.note().equals(section.figures().get(i - 1).note()))${figure.note()} @endif @if(!figure.data().isEmpty())<a href="${figure.data()}">${figure.data()}</a>@endif <button class="save" value="${Download.chartName(section, i)}">Save SVG</button></p>
</div>
</figure>
@endfor
</div>
@endif
@for(int i = 0; i < section.tables().size(); i++)
!{var table = section.tables().get(i);}
<div class="table ${table.size()}${table.isWide() ? " wide" : ""}">
<table>
<thead><tr>
@for(var cell : table.header())
<th scope="col">@template.cell(cell)</th>
@endfor
</tr></thead>
<tbody>
@for(var row : table.rows())
<tr><th scope="row">@template.cell(row.get(0))</th>
@for(int column = 1; column < row.size(); column++)
!{var cell = row.get(column);}
<td data-label="${table.header().get(column).text()}" class="${cell.isProse() ? "prose" : cell.mark().isEmpty() ? null : "marked"}">@template.cell(cell)</td>
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
<p class="note">${table.note()} @if(!table.data().isEmpty())<a href="${table.data()}">${table.data()}</a>@endif
@for(var file : Download.ofTable(section, i))
<a class="save" download="${file.fileName()}" href="data:${file.content()}">Save ${file.label()}</a>
@endfor
</p>
@endfor
