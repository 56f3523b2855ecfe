@import org.queuecheck.reports.internal.html.SweepView
@param SweepView sweep
<section class="sweep">
<h2>${sweep.name()}</h2>
<p class="muted">A sweep over ${String.join(" and ", sweep.parameters())} in ${sweep.scenario()}.</p>
<div class="charts">@for(var chart : sweep.curves())@template.chart(chart = chart)@endfor</div>
@for(var map : sweep.heatMaps())
<figure>
<header><b>${map.title()}</b></header>
<table class="heat">
<thead><tr><th scope="col">${map.down()}</th>@for(String heading : map.headings())<th scope="col">${map.across()} = ${heading}</th>@endfor</tr></thead>
<tbody>
@for(var strip : map.strips())
<tr><th scope="row">${strip.heading()}</th>
@for(int index = 0; index < strip.cells().size(); index++)
!{var cell = strip.cells().get(index);}
<td class="${cell.look()}" data-label="${map.headings().get(index)}">@if(!cell.anchor().isEmpty())<a href="#${cell.anchor()}">${cell.text()}</a>@endif
@if(cell.disagrees())<span class="verdict disagrees">✕ Disagrees</span>@endif</td>
@endfor
</tr>
@endfor
</tbody>
</table>
<figcaption>Darker is larger. A value with an interval is simulated; the others are solved.</figcaption>
</figure>
@endfor
@if(!sweep.marked().isEmpty())
<details class="aside" open="${sweep.parameters().size() == 1}">
<summary>Points without figures, and why</summary>
<dl class="facts">@for(var view : sweep.marked())<dt><a href="#${view.id()}">${view.result().name()}</a></dt><dd>${view.mark().orElseThrow().sentence()}</dd>@endfor</dl>
</details>
@endif
</section>
