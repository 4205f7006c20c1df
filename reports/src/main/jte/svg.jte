@import dev.inbounds.reports.internal.chart.Drawing
@param Drawing drawing
@param String title
<svg xmlns="http://www.w3.org/2000/svg" class="chart" viewBox="0 0 ${drawing.width()} ${drawing.height()}" role="img" aria-label="${title}" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#424a53" stroke-linejoin="round">
@template.shapes(drawing.shapes())
@for(var label : drawing.labels())
<text x="${label.x()}" y="${label.y()}" text-anchor="${label.anchor()}" fill="${label.strong() ? "#22272e" : null}">${label.text()}</text>
@endfor
</svg>
