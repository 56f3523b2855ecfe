@import org.queuecheck.reports.internal.html.FitPage
@import org.queuecheck.validation.Validation
@param FitPage page
@template.frame(title = page.title(), assets = "fit", version = Validation.toolVersion(), body = @`
<h1>${page.title()}</h1>
<p class="muted">${page.summary()}</p>
@for(String warning : page.warnings())
<p class="notice">${warning}</p>
@endfor
<table>
<thead><tr><th>Law</th><th>AIC above best</th><th>KS distance</th><th>Mean</th><th>cv</th><th>Java</th></tr></thead>
<tbody>
@for(var law : page.laws())
<tr><th>${law.family()}</th><td data-label="AIC above">${law.excessAic()}</td><td data-label="KS distance">${law.distance()}</td><td data-label="Mean">${law.mean()}</td><td data-label="cv">${law.cv()}</td><td data-label="Java"><code>${law.distribution().toString()}</code></td></tr>
@endfor
</tbody>
</table>
<div class="charts">
@template.chart(chart = page.histogram())
@template.chart(chart = page.quantiles())
</div>
`)
