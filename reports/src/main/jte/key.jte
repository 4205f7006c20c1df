@import dev.inbounds.reports.internal.chart.Pen
@param Pen pen
<svg class="key" viewBox="0 0 32 10" aria-hidden="true">@template.shapes(pen.sample())</svg>
