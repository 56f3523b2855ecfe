@import gg.jte.Content
@import org.queuecheck.reports.internal.html.Assets
@param String title
@param String assets
@param String version
@param boolean diagrams = false
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title} · QueueCheck</title>
$unsafe{Assets.styles("page.css", assets + ".css")}
</head>
<body>
<div class="brand">QueueCheck report</div>
<main>${body}</main>
<footer>Made by QueueCheck ${version}. Charts by Apache ECharts.</footer>
<%-- Only the full build of ECharts draws graphs, and it is half as large again. --%>
$unsafe{Assets.scripts(assets + ".js", diagrams ? "echarts/echarts.min.js" : "echarts/echarts.common.min.js", "charts.js")}
@if(diagrams)$unsafe{Assets.scripts("diagram.js")}@endif
</body>
</html>
