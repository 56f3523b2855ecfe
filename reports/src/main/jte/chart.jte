@import org.queuecheck.reports.internal.html.Chart
@param Chart chart
<figure data-chart="${chart.json()}">
<header>
<b>${chart.title()}</b>
@if(chart.logSwitch())<label class="screen-only"><input type="checkbox"> Log scale</label>@endif
</header>
<div class="plot" role="img" aria-label="${chart.title()}"></div>
<div class="legend"></div>
<figcaption>${chart.caption()}</figcaption>
</figure>
