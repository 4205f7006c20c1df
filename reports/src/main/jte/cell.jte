@import dev.inbounds.reports.internal.page.Cell
@param Cell cell
@if(cell.pen() != null)@template.key(cell.pen())@endif
@if(!cell.mark().isEmpty())<em>${cell.mark()}</em> @endif
@if(cell.anchor() == null)${cell.text()}@else<a href="#${cell.anchor()}">${cell.text()}</a>@endif
@if(!cell.detail().isEmpty())<small>${cell.detail()}</small>@endif
@if(!cell.alert().isEmpty())<small class="alert">${cell.alert()}</small>@endif
