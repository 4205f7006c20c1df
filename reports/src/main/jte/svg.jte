@import dev.inbounds.reports.internal.chart.Drawing
@param Drawing drawing
@param String title
<svg xmlns="http://www.w3.org/2000/svg" class="chart" viewBox="0 0 ${drawing.width()} ${drawing.height()}" role="img" aria-label="${title}" font-family="system-ui, sans-serif" font-size="11.5" fill="#59636e" stroke-linejoin="round">
@for(var shape : drawing.shapes())
@if(shape.filled())
<path d="${shape.path()}" fill="${shape.pen().hex()}" fill-opacity="${shape.opacity()}"/>
@else
<path d="${shape.path()}" fill="none" stroke="${shape.pen().hex()}" stroke-width="${shape.pen().width()}" stroke-dasharray="${shape.pen().dashArray()}"/>
@endif
@endfor
@for(var label : drawing.labels())
<text x="${label.x()}" y="${label.y()}" text-anchor="${label.anchor()}" fill="${label.strong() ? "#22272e" : null}">${label.text()}</text>
@endfor
</svg>
