@import java.util.List
@param String kind
@param List<String> sentences
@if(!sentences.isEmpty())
<ul class="${kind}">
@for(String sentence : sentences)
<li>${sentence}</li>
@endfor
</ul>
@endif
