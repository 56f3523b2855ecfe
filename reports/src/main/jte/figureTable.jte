@import org.queuecheck.reports.internal.html.Badge
@import org.queuecheck.reports.internal.html.CaseView
@param CaseView view
!{var columns = view.columns();}
<table class="figures">
<thead><tr><th>Measure</th>@for(var column : columns)<th>${column.title()} <small>${column.remark()}</small></th>@endfor<th>Verdict</th><th>Detectable <small>error</small></th></tr></thead>
<tbody>
@for(var line : view.lines())
<tr id="${line.id()}" data-verdicts="${Badge.keys(line.rows())}">
<th scope="row">${line.measure()}</th>
@for(var column : columns)
<td data-label="${column.title()}">@for(var row : line.of(column.kind()))@template.figure(line = line, row = row)@endfor</td>
@endfor
!{var badges = Badge.among(line.rows());}
<td data-label="Verdict">@for(Badge badge : badges)<span class="verdict ${badge.key()}">${badges.size() == 1 ? badge.text() : badge.tally(line.rows())}</span>@endfor@if(badges.isEmpty())<small>Not compared</small>@endif@for(String note : line.notes())<small>${note}</small>@endfor</td>
<td data-label="Detectable" class="muted">${line.detectable()}</td>
</tr>
@endfor
</tbody>
</table>
<p><small>The detectable error is the smallest that would have shown 99 times in 100, in the least precise comparison of its row. ≈ marks an approximate method.</small></p>
