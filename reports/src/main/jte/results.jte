@import org.queuecheck.reports.internal.html.Badge
@import org.queuecheck.reports.internal.html.Overview
@import org.queuecheck.validation.Verdict
@param Overview page
!{var results = page.results();}
@template.frame(title = page.headline(), assets = "results", diagrams = page.cases().stream().anyMatch(view -> view.diagram().isPresent()), version = results.toolVersion(), body = @`
<h1>${page.headline()}</h1>
<p class="muted">${page.scope()} A run has at most a 1% chance of any false disagreement.</p>
@if(!results.complete())
<p class="notice" id="incomplete"><b>Incomplete.</b> The run was interrupted. Only the cases that had finished are here.</p>
@endif
<div class="counts">
@for(Badge badge : Badge.values())
!{long count = results.count(badge.verdict());}
<a href="#cases" data-verdict="${badge.key()}" class="${count == 0 ? "none" : badge.key()}"><b>${Overview.grouped(count)}</b> ${badge.text()} <small>${badge.meaning()}</small></a>
@endfor
</div>
@template.findings(title = "Disagreements", id = "disagreements", findings = page.findings(Verdict.DISAGREES))
@if(!results.failures().isEmpty())
<section id="failures">
<h2>Cases that could not be run</h2>
@for(var view : page.cases())
@if(view.result().failure() != null)
<p><a href="#${view.id()}">${view.result().scenario()}, ${view.result().name()}</a></p>
<pre>${view.result().failure()}</pre>
@endif
@endfor
</section>
@endif
@for(var sweep : page.sweeps())@template.sweep(sweep = sweep)@endfor
@template.findings(title = "Errata", id = "errata", findings = page.findings(Verdict.ERRATUM))
<section id="settings">
<h2>To repeat this run</h2>
<pre>${page.command()}</pre>
<p class="muted">${page.settings()}</p>
</section>
<section id="cases">
<h2>Cases</h2>
!{var scenarios = page.scenarios();}
@if(scenarios.size() > 1)
<nav class="contents screen-only" aria-label="Scenarios">
@for(var group : scenarios)<a href="#from-${group.get(0).id()}">${group.get(0).result().scenario()}</a>@endfor
</nav>
@endif
<div class="filter screen-only" role="search" hidden>
<input id="search" type="search" placeholder="Filter by name" aria-label="Filter by name">
<select id="verdict" aria-label="Filter by verdict">
<option value="">All verdicts</option>
@for(Badge badge : Badge.values())<option value="${badge.key()}">${badge.text()}</option>@endfor
<option value="failed">! Failed</option>
</select>
<button id="expand" type="button">Expand all</button>
<output id="shown"></output>
</div>
@for(var group : scenarios)
<section class="scenario" id="from-${group.get(0).id()}">
<h3>${group.get(0).result().scenario()}</h3>
@for(var view : group)@template.caseDetails(view = view, open = page.cases().size() == 1)@endfor
</section>
@endfor
</section>
`)
