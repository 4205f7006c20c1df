@import dev.inbounds.reports.internal.page.Page
@param Page.Chapter chapter
@param boolean open
<details open="${open}">
<summary><h3>${chapter.section().title()}</h3>@if(!chapter.headlines().isEmpty()) <span class="findings">${String.join(" ", chapter.headlines())}</span>@endif</summary>
@template.chapter(chapter)
</details>
