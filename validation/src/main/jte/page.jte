@import java.util.List
@import org.discmodes.validation.report.Section
@param String title
@param List<Section> sections
@template.layout(title = title, body = @`
@for(Section section : sections)
@template.section(section = section)
@endfor
`)
