@import org.queuecheck.reports.internal.html.Badge
@import org.queuecheck.reports.internal.html.CaseView
@param CaseView view
@param boolean open
!{var result = view.result();}
!{var model = result.model();}
<details class="case" id="${view.id()}" data-verdicts="${view.verdicts()}" open="${open}">
<summary>
<span class="name">${result.name()}</span>
@if(model != null)<small class="kendall">${model.kendall()}</small>@endif
<span class="tally">
@if(view.mark().isPresent())<span class="verdict muted">${view.mark().orElseThrow().word()}</span>@endif
@if(result.failure() != null)<span class="verdict failed">! Failed</span>@endif
@for(Badge badge : Badge.among(result.rows()))<span class="verdict ${badge.key()}">${badge.tally(result.rows())}</span>@endfor
</span>
</summary>
<div>
@if(model != null)<p>${model.words()}</p>@endif
@if(result.run() != null)<p><small>${view.effort()}</small></p>@endif
@if(result.failure() != null)<pre class="notice">${result.failure()}</pre>@endif
@if(view.mark().isPresent())<p class="notice">${view.mark().orElseThrow().sentence()}</p>@endif
@for(String warning : result.warnings())<p class="notice"><b>Warning.</b> ${warning}</p>@endfor
<div class="charts">@for(var chart : view.charts())@template.chart(chart = chart)@endfor</div>
@if(!view.lines().isEmpty())@template.figureTable(view = view)@endif
@if(view.diagram().isPresent())@template.diagram(diagram = view.diagram().orElseThrow())@endif
@if(!result.declined().isEmpty())
<details class="aside">
<summary>Solvers that declined, and why</summary>
<dl class="facts">@for(var entry : result.declined().entrySet())<dt>${entry.getKey()}</dt><dd>${entry.getValue()}</dd>@endfor</dl>
</details>
@endif
@if(model != null)<details class="aside"><summary>The model in Java</summary><pre>${model.java()}</pre></details>@endif
</div>
</details>
