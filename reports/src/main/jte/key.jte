@import dev.inbounds.reports.internal.chart.Pen
@param Pen pen
<svg class="key" viewBox="0 0 32 10" aria-hidden="true"><path d="M0 5H32" stroke="${pen.hex()}" stroke-width="${pen.width()}" stroke-dasharray="${pen.dashArray()}"/></svg>
