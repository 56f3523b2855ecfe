@import org.queuecheck.reports.internal.html.DiagramView
@param DiagramView diagram
<figure data-diagram="${diagram.json()}">
<header><b>Transition diagram</b></header>
<div class="diagram"><div role="img" aria-label="Transition diagram"></div></div>
<figcaption>${diagram.caption()}</figcaption>
</figure>
<details class="aside">
<summary>These transitions as a table</summary>
<table>
<thead><tr><th>From</th><th>Event</th><th>Rate or timer</th><th>Probability</th><th>To</th></tr></thead>
<tbody>
@for(var row : diagram.transitions())
<tr><td>${row.from()}</td><td>${row.event()}</td><td>${row.timing()}</td><td>${row.chance()}</td><td>${row.to()}</td></tr>
@endfor
</tbody>
</table>
</details>
