@import dev.inbounds.reports.internal.page.Page
@import java.util.List
@param Page.Chapter chapter
!{var section = chapter.section();}
<%-- The anchor is inside the fold, so that a browser unfolds it to follow a link. --%>
<section id="${section.anchor()}">
@template.list("findings", chapter.findings())
@template.body(section)
@for(int i = 0; i < section.parts().size(); i++)
@template.fold(new Page.Chapter(section.parts().get(i), List.of(), List.of(), 0), i < chapter.openParts())
@endfor
</section>
