@import org.queuecheck.reports.internal.html.Badge
@import org.queuecheck.reports.internal.html.Line
@import org.queuecheck.validation.Row
@param Line line
@param Row row
<div>${Line.value(row)} <small>${Line.remark(row)}</small>@if(line.isMixed() && row.judgement() != null)!{var badge = Badge.of(row.judgement().verdict());} <span class="${badge.key()}" title="${badge.text()}">${badge.sign()}</span>@endif</div>
