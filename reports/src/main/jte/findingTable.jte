@import java.util.List
@import org.queuecheck.reports.internal.html.Overview
@param List<Overview.Finding> findings
<table class="findings">
<thead><tr><th>Case</th><th>Measure</th><th>Value</th><th>Against</th><th>Note</th></tr></thead>
<tbody>
@for(var finding : findings)
<tr>
<th scope="row"><a href="#${finding.line().id()}">${finding.result().name()}</a> <small>${finding.result().scenario()}</small></th>
<td data-label="Measure">${finding.row().measure()}</td>
<td data-label="Value"><b>${finding.value()}</b> <small>${finding.row().source()}</small></td>
<td data-label="Against"><b>${finding.reference()}</b> <small>${finding.judgement().against()}</small></td>
<td data-label="Note" class="muted">${finding.judgement().note()}</td>
</tr>
@endfor
</tbody>
</table>
