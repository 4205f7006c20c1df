@import dev.inbounds.reports.internal.chart.Drawing
@import java.util.List
@param List<Drawing.Stroke> shapes
@for(var shape : shapes)
@if(shape.filled())
<path d="${shape.path()}" fill="${shape.pen().hex()}" fill-opacity="${shape.opacity()}"/>
@else
<path d="${shape.path()}" fill="none" stroke="${shape.pen().hex()}" stroke-width="${shape.pen().width()}" stroke-dasharray="${shape.pen().dashArray()}"/>
@endif
@endfor
