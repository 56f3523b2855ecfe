@import org.queuecheck.reports.internal.html.Badge
@import org.queuecheck.reports.internal.html.MeasureRow
@import org.queuecheck.validation.Row
@param MeasureRow line
@param Row row
<div>${MeasureRow.value(row)} <small>${MeasureRow.remark(row)}</small>@if(line.isMixed() && row.judgement() != null)!{var badge = Badge.of(row.judgement().verdict());} <span class="${badge.key()}" title="${badge.text()}">${badge.sign()}</span>@endif</div>
