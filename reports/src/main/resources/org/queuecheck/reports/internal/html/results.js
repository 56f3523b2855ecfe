// Filters the cases, and opens the one that a link points to.
(() => {
  'use strict';

  const search = document.getElementById('search');
  const verdict = document.getElementById('verdict');
  const expand = document.getElementById('expand');
  const cases = [...document.querySelectorAll('.case')];
  const has = node => !verdict.value || node.dataset.verdicts.split(' ').includes(verdict.value);
  const visible = () => cases.filter(item => !item.hidden);

  function nameOf(item) {
    const parts = [item.parentNode.querySelector('h3'), ...item.querySelectorAll('summary .name, summary .kendall')];
    return parts.map(part => part.textContent).join(' ').toLowerCase();
  }

  const names = new Map(cases.map(item => [item, nameOf(item)]));

  function labelExpand() {
    expand.textContent = visible().some(item => !item.open) ? 'Expand all' : 'Collapse all';
  }

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const item of cases) {
      item.hidden = !has(item) || !words.every(word => names.get(item).includes(word));
      item.querySelectorAll('tr[data-verdicts]').forEach(row => row.toggleAttribute('hidden', !has(row)));
    }
    for (const scenario of document.querySelectorAll('.scenario')) {
      scenario.hidden = !scenario.querySelector('.case:not([hidden])');
    }
    document.getElementById('shown').value = `${visible().length} of ${cases.length} shown`;
    labelExpand();
  }

  function reveal(hash) {
    const target = document.getElementById(hash.slice(1));
    if (target?.closest('[hidden]')) {
      search.value = verdict.value = '';
      filter();
    }
    target?.closest('.case')?.toggleAttribute('open', true);
    target?.scrollIntoView();
  }

  search.addEventListener('input', filter);
  verdict.addEventListener('change', filter);
  expand.addEventListener('click', () => {
    const open = visible().some(item => !item.open);
    visible().forEach(item => item.toggleAttribute('open', open));
  });
  cases.forEach(item => item.addEventListener('toggle', labelExpand));
  document.addEventListener('click', ({target}) => {
    const link = target.closest('a[href^="#"]');
    if (link?.dataset.verdict) {
      search.value = '';
      verdict.value = link.dataset.verdict;
      filter();
    } else if (link) {
      reveal(link.hash);
    }
  });
  addEventListener('hashchange', () => reveal(location.hash));

  // Paper has no way to unfold the rest of a list of findings.
  addEventListener('beforeprint', () => {
    const folded = document.querySelectorAll('details.more:not([open])');
    const show = open => folded.forEach(list => list.toggleAttribute('open', open));
    show(true);
    addEventListener('afterprint', () => show(false), {once: true});
  });

  document.querySelector('.filter').hidden = false;
  filter();
  reveal(location.hash);
})();
