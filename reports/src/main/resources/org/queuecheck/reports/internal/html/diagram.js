// Draws each figure[data-diagram] when it comes into view. The attribute holds a DiagramView as JSON.
// Names reach the page only as text nodes or labels, never as markup.
(() => {
  'use strict';

  const INK = '#1c2128';
  const FORWARD = '#0072b2';
  const BACK = '#b34e00';
  const ROW = 96;
  const LONGEST = 26;

  // A record prints as Shop[waiting=1, up=true]. Its values are enough, and the tooltip has the rest.
  const brief = name => name.replace(/^\w+\[(.*)\]$/, '$1').replace(/\b\w+=/g, '') || name;
  const cut = text => (text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text);

  function option({nodes, links}, place, size) {
    const own = index => links.filter(link => link.source === index && link.target === index);
    const tip = ({data}) => Object.assign(document.createElement('div'), {textContent: data.text});
    const font = {fontSize: 11, fontFamily: getComputedStyle(document.body).fontFamily};
    const corner = (x, y) => ({x, y, symbolSize: 0, label: {show: false}});
    return {
      animation: false,
      tooltip: {confine: true, formatter: tip, extraCssText: 'white-space: pre-line; max-width: 24rem'},
      series: [{
        type: 'graph', zlevel: 0, left: 0, right: 0, top: 0, bottom: 0,
        edgeSymbol: ['none', 'arrow'], edgeSymbolSize: 8,
        label: {...font, show: true, lineHeight: 14, color: INK, formatter: ({data}) => data.shown},
        // Arrows cross in the middle, so their labels stand near their tails.
        edgeLabel: {...font, fontSize: 10, show: true, position: 'insideStartTop', distance: [10, 2],
          formatter: ({data}) => data.shown},
        emphasis: {focus: 'adjacency'},
        // The two unseen corners keep ECharts from stretching the layout.
        data: [...nodes.map((node, index) => ({
          ...place[index], symbolSize: size.node,
          shown: [cut(brief(node.name)), ...own(index).map(link => `↻ ${cut(link.label)}`)].join('\n'),
          text: [node.name, ...own(index).map(link => `↻ ${link.text}`)].join('\n'),
          itemStyle: {color: index === 0 ? '#e3f0f8' : '#fff', borderColor: INK, borderWidth: 1,
            borderType: node.complete ? 'solid' : 'dashed'},
        })), corner(0, 0), corner(size.width, size.height)],
        links: links.filter(link => link.source !== link.target).map(({source, target, label, text}) => {
          const color = target > source ? FORWARD : BACK;
          return {source, target, shown: cut(label), text: `${nodes[source].name} → ${nodes[target].name}\n${text}`,
            label: {color}, lineStyle: {color, opacity: 0.8, curveness: 0.2}};
        }),
      }],
    };
  }

  function draw(figure) {
    const plot = figure.querySelector('[role=img]');
    if (plot.firstChild || figure.closest('details:not([open]), [hidden]')) {
      return;
    }
    const diagram = JSON.parse(figure.dataset.diagram);
    const {nodes} = diagram;
    const peers = node => nodes.filter(other => other.column === node.column);
    const node = Math.min(76, 22 + 5 * Math.max(...nodes.map(({name}) => brief(name).length)));
    const step = node + 150;
    const size = {node, width: step * Math.max(...nodes.map(({column}) => column)) + node + 80,
      height: ROW * Math.max(...nodes.map(each => peers(each).length)) + 40};
    const place = nodes.map(each => ({x: step * each.column + node / 2 + 40,
      y: size.height / 2 + ROW * (peers(each).indexOf(each) - (peers(each).length - 1) / 2)}));
    Object.assign(plot.style, {width: `${size.width}px`, height: `${size.height}px`});
    echarts.init(plot, null, {renderer: 'svg'}).setOption(option(diagram, place, size));
    plot.querySelector('svg').setAttribute('viewBox', `0 0 ${size.width} ${size.height}`);
    plot.parentNode.scrollTop = (size.height - plot.parentNode.clientHeight) / 2;
  }

  const figures = [...document.querySelectorAll('figure[data-diagram]')];
  const sight = new IntersectionObserver(
    entries => entries.filter(entry => entry.isIntersecting).forEach(entry => draw(entry.target)), {rootMargin: '300px'});
  figures.forEach(figure => sight.observe(figure));
  addEventListener('beforeprint', () => figures.forEach(draw));
})();
