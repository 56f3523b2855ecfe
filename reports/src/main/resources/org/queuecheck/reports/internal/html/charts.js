// Draws each figure[data-chart] when it comes into view. The attribute holds a Chart as JSON.
// Names reach the page only as text nodes or axis labels, never as markup.
(() => {
  'use strict';

  const INK = '#1c2128';
  const MUTED = '#5a636e';
  const BAND = '#e69f0099';
  const STRIP = 62;
  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#b0569a', '#b8860b', '#56a0d3', '#7a7a7a'];
  const SHAPES = [['emptyDiamond', '◇'], ['emptyRect', '□'], ['emptyTriangle', '△'], ['emptyCircle', '○'],
    ['diamond', '◆'], ['rect', '■'], ['triangle', '▲']];
  const drawn = new Map();

  function element(tag, text) {
    return Object.assign(document.createElement(tag), {textContent: text});
  }

  // Series differ in shape as well as in colour.
  function looks(series) {
    let count = 0;
    return series.map(({style}) => {
      if (style === 'ESTIMATE') {
        return {colour: INK, symbol: 'circle', sign: '●'};
      }
      if (style === 'LEVEL') {
        return {colour: INK, symbol: 'none', sign: '╌'};
      }
      if (style === 'BAND') {
        return {colour: BAND, symbol: 'none', sign: '■'};
      }
      const [symbol, sign] = style === 'CURVE' ? ['none', '━'] : SHAPES[count % SHAPES.length];
      const colour = COLOURS[(count + Math.floor(count / SHAPES.length)) % COLOURS.length];
      count++;
      return {colour, symbol, sign};
    });
  }

  function tick(value) {
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(12));
    return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded);
  }

  // A logarithmic axis is a linear one of exponents, which also holds for values as small as 1e-300.
  function scale(log) {
    return log ? value => (value > 0 ? Math.log10(value) : null) : value => value;
  }

  function marks(series, look, place) {
    const size = series.style === 'ESTIMATE' ? 4 : 8;
    return {
      type: 'line',
      z: series.style === 'ESTIMATE' ? 5 : 3,
      symbol: look.symbol,
      symbolSize: series.points.length > 30 ? 0.75 * size : size,
      showAllSymbol: true,
      itemStyle: {color: look.colour},
      lineStyle: {width: ['LINE', 'CURVE'].includes(series.style) ? 1.2 : 0},
      emphasis: {disabled: true},
      data: series.points.map(({x, y}) => [x, place(y)]),
    };
  }

  // On a logarithmic axis, an interval that reaches zero runs down to the floor.
  function intervals(series, look, place, floor) {
    const data = series.points.filter(point => point.low < point.high).flatMap(({x, low, high}) =>
      [[x, place(low) ?? floor], [x, place(high)], [x, null]]);
    return {type: 'line', z: 4, silent: true, symbol: 'none', data, lineStyle: {color: look.colour, width: 1.2}};
  }

  // The unseen points make the axis reach the level and its band.
  function level({points: [{x, y, low, high}]}, place) {
    return {
      type: 'line', silent: true, symbol: 'none', lineStyle: {width: 0},
      data: [[x, place(low)], [x, place(high)]],
      markLine: {symbol: 'none', precision: 20, label: {show: false}, lineStyle: {color: INK}, data: [{yAxis: place(y)}]},
      markArea: {itemStyle: {color: '#5a636e1f'}, data: [[{yAxis: place(low)}, {yAxis: place(high)}]]},
    };
  }

  // The area under a line that runs out along the upper ends and back along the lower ones is the band.
  // Its outline keeps a narrow band in sight behind the solver's line.
  function band({points}, place, floor) {
    const upper = points.map(({x, high}) => [x, place(high) ?? floor]);
    const lower = points.map(({x, low}) => [x, place(low) ?? floor]).reverse();
    return [{type: 'line', z: 2, symbol: 'none', emphasis: {disabled: true}, data: [...upper, ...lower],
      lineStyle: {color: BAND, width: 2}, areaStyle: {color: BAND, opacity: 1}}];
  }

  // Each strip has a scale of its own, and shares the horizontal range with the chart.
  function withStrips(main, {series, beneath}) {
    if (beneath.length === 0) {
      return main;
    }
    const xs = [...series, ...beneath].flatMap(({points}) => points.map(({x}) => x));
    const along = {...main.xAxis, min: xs.reduce((a, b) => Math.min(a, b)), max: xs.reduce((a, b) => Math.max(a, b))};
    const bare = {...along, name: '', axisLabel: {show: false}};
    const sides = {left: 48, right: 16};
    const last = beneath.length - 1;
    return {
      ...main,
      grid: [{...sides, top: 14, bottom: 44 + STRIP * beneath.length},
        ...beneath.map((_, index) => ({...sides, height: STRIP - 28, bottom: 42 + STRIP * (last - index)}))],
      xAxis: [bare, ...beneath.map((_, index) => ({...(index === last ? along : bare), gridIndex: index + 1}))],
      yAxis: [main.yAxis, ...beneath.map(({name}, index) => ({...main.yAxis, gridIndex: index + 1, name, nameGap: 5,
        nameTextStyle: {...main.textStyle, align: 'left'}, scale: false, min: 0, max: 'dataMax', splitNumber: 1,
        minInterval: 0, interval: Infinity, axisLabel: {...main.textStyle, formatter: value => tick(Number(value.toPrecision(3)))}}))],
      series: [...main.series, ...beneath.map(({points}, index) => ({type: 'line', silent: true, symbol: 'none', zlevel: 0,
        xAxisIndex: index + 1, yAxisIndex: index + 1, tooltip: {show: false}, lineStyle: {color: MUTED, width: 1},
        areaStyle: {color: '#5a636e1f'}, data: points.map(({x, y}) => [x, y])}))],
    };
  }

  function tooltip(chart) {
    return {
      trigger: 'axis',
      confine: true,
      textStyle: {fontSize: 12, color: INK},
      extraCssText: 'white-space: normal; max-width: 20rem',
      formatter(items) {
        const x = items[0].value[0];
        const box = document.createElement('div');
        box.append(element('b', chart.x.categories[x] ?? `${chart.x.name} = ${x}`));
        for (const {name, points} of chart.series.filter(series => series.style !== 'LEVEL')) {
          box.append(...points.filter(point => point.x === x).map(point => element('div', `${name}: ${point.text}`)));
        }
        return box;
      },
    };
  }

  function option(chart, log) {
    const place = scale(log);
    const look = looks(chart.series);
    const placed = chart.series.flatMap(({points}) => points.flatMap(({low, y, high}) => [low, y, high].map(place)));
    const floor = Math.floor(placed.reduce((least, value) => Math.min(least, value ?? least), Infinity));
    const {name, categories} = chart.x;
    const axis = {axisLine: {onZero: false, lineStyle: {color: MUTED}}, splitLine: {lineStyle: {color: '#eceef1'}}};
    const font = {fontSize: 11, fontFamily: getComputedStyle(document.body).fontFamily, color: MUTED};
    const crowded = categories.length > 8;
    const along = categories.length > 0
      ? {type: 'category', data: categories.map((_, index) => `#${index}`), axisTick: {alignWithLabel: true},
        axisLabel: {...font, fontSize: crowded ? 10 : 11, rotate: crowded ? 90 : 0, width: 96, overflow: 'truncate',
          formatter: key => categories[key.slice(1)]}}
      : {type: 'value', min: 'dataMin', max: 'dataMax', splitLine: {show: false},
        minInterval: chart.series.every(({points}) => points.every(({x}) => Number.isInteger(x))) ? 1 : 0,
        axisLabel: {...font, formatter: tick}};
    return {
      animation: false,
      textStyle: font,
      grid: {left: 8, right: 16, top: 14, bottom: name && !crowded ? 24 : 6, containLabel: true},
      tooltip: tooltip(chart),
      xAxis: {...axis, ...along, name: crowded ? '' : name, nameLocation: 'middle', nameGap: 24},
      yAxis: {...axis, type: 'value', scale: log || !chart.logSwitch, minInterval: log ? 1 : 0,
        min: log && Number.isFinite(floor) ? floor : null, axisLine: {show: false}, axisTick: {show: false},
        axisLabel: {...font, formatter: value => (log ? `1e${value}` : tick(value))}},
      // Without a zlevel, ECharts 5.3.1 logs a warning when the pointer meets an unseen point.
      series: chart.series.flatMap((series, index) => (series.style === 'LEVEL'
        ? [level(series, place)]
        : series.style === 'BAND' ? band(series, place, floor)
        : [marks(series, look[index], place), intervals(series, look[index], place, floor)]))
        .map(part => ({...part, zlevel: 0})),
    };
  }

  function legend(chart) {
    return looks(chart.series).map(({colour, sign}, index) => {
      const entry = element('span', chart.series[index].name);
      entry.prepend(element('i', sign));
      entry.firstChild.style.color = colour;
      return entry;
    });
  }

  // The view box lets the picture shrink to the width of a printed column.
  function fit(plot) {
    const view = drawn.get(plot);
    if (plot.clientWidth > 0 && !matchMedia('print').matches) {
      view.resize();
    }
    plot.querySelector('svg').setAttribute('viewBox', `0 0 ${view.getWidth()} ${view.getHeight()}`);
  }

  const sizes = new ResizeObserver(entries => entries.forEach(({target}) => fit(target)));

  function draw(figure) {
    const plot = figure.querySelector('.plot');
    if (drawn.has(plot)) {
      return;
    }
    const chart = JSON.parse(figure.dataset.chart);
    if (chart.beneath.length > 0) {
      plot.style.height = `${plot.clientHeight + STRIP * chart.beneath.length}px`;
    }
    const view = echarts.init(plot, null, {renderer: 'svg'});
    const log = figure.querySelector('input');
    const paint = () => view.setOption(withStrips(option(chart, log?.checked ?? false), chart), true);
    log?.addEventListener('change', paint);
    paint();
    figure.querySelector('.legend').append(...legend(chart));
    drawn.set(plot, view);
    fit(plot);
    sizes.observe(plot);
  }

  const figures = [...document.querySelectorAll('figure[data-chart]')];
  const shown = figure => !figure.closest('details:not([open]), [hidden]');
  const sight = new IntersectionObserver(
    entries => entries.filter(entry => entry.isIntersecting).map(entry => entry.target).filter(shown).forEach(draw),
    {rootMargin: '300px'});
  figures.forEach(figure => sight.observe(figure));
  addEventListener('beforeprint', () => figures.filter(shown).forEach(draw));
})();
