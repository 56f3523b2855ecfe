@import java.util.List
@import org.queuecheck.reports.internal.html.Overview
@param String title
@param String id
@param List<Overview.Finding> findings
!{int first = findings.size() > 10 ? 6 : findings.size();}
@if(first > 0)
<section id="${id}">
<h2>${title}</h2>
@template.findingTable(findings = findings.subList(0, first))
@if(first < findings.size())
<details class="aside more">
<summary>The other ${Overview.grouped(findings.size() - first)}</summary>
@template.findingTable(findings = findings.subList(first, findings.size()))
</details>
@endif
</section>
@endif
