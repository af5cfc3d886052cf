// The tables, one to a tab. Only the rows in sight are elements, so any number stays quick.

const PAGE_ROWS = 20;
const PRINTED_ROWS = 500;
const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
const folded = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function drawTables(holder, tables, network, choose) {
  const listings = tables.map(table => drawTable(table, network, choose));
  const tabs = tables.map((table, index) => element('button', { role: 'tab', onclick: () => open(index) },
    table.title, element('small', {}, figure(table.rows.length))));
  function open(index) {
    tabs.forEach((tab, i) => tab.setAttribute('aria-selected', i === index));
    listings.forEach((listing, i) => { listing.section.hidden = i !== index; });
  }
  holder.replaceChildren(element('nav', { className: 'tabs', role: 'tablist' }, tabs), ...listings.map(l => l.section));
  open(0);
  return { show: chosen => listings.forEach(listing => listing.show(chosen)) };
}

function drawTable({ title, columns, rows }, network, choose) {
  const placesOf = columns.map(({ kind }) => ({ sender: network.senders, receiver: network.receivers }[kind]));
  const numeric = columns.map(({ kind }) => ['number', 'difference', 'share'].includes(kind));
  const formats = columns.map(({ kind }, c) =>
    (kind === 'share' ? percent : numeric[c] ? columnFormat(rows.map(row => row[c]), kind === 'difference') : String));
  const listsLanes = placesOf.filter(Boolean).length > 1;
  const texts = new Map();
  let sorted = rows;
  let shown = rows;
  let chosen = null;
  let first = 0;

  const search = element('input', { type: 'search', placeholder: 'Search', 'aria-label': `Search ${title}`, oninput: filter });
  const chip = element('button', { className: 'chip', hidden: true, onclick: () => choose(null) });
  const count = element('span', { className: 'count' });
  const turn = (text, label, step) => element('button', { 'aria-label': label, onclick: () => { first += step; fill(); } }, text);
  const [back, next] = [turn('‹', 'Previous rows', -PAGE_ROWS), turn('›', 'Next rows', PAGE_ROWS)];
  const headings = columns.map((column, c) =>
    element('th', { className: column.kind }, element('button', { onclick: () => sortBy(c) }, column.heading)));
  const caption = element('h2', {});
  const body = element('tbody', {});

  function sortBy(c) {
    const before = headings[c].getAttribute('aria-sort');
    const ascending = before ? before === 'descending' : !numeric[c];
    headings.forEach(heading => heading.removeAttribute('aria-sort'));
    headings[c].setAttribute('aria-sort', ascending ? 'ascending' : 'descending');
    const compare = numeric[c] ? (a, b) => a - b : collator.compare;
    const [filled, empty] = [sorted.filter(row => row[c] !== null), sorted.filter(row => row[c] === null)];
    sorted = filled.sort((a, b) => (ascending ? 1 : -1) * compare(a[c], b[c])).concat(empty);
    filter();
  }

  function textOf(row) {
    if (!texts.has(row)) texts.set(row, folded(row.filter((cell, c) => !numeric[c]).join('\n')));
    return texts.get(row);
  }

  function filter() {
    const words = folded(search.value).split(/\s+/).filter(Boolean);
    shown = sorted.filter(row => words.every(word => textOf(row).includes(word))
      && (!chosen || placesOf.some((places, c) => places?.get(row[c]) === chosen)));
    first = 0;
    fill();
  }

  function cell(value, c) {
    const place = placesOf[c]?.get(value);
    return element('td', { className: columns[c].kind },
      place ? element('button', { onclick: () => choose(place) }, value) : value !== null && formats[c](value));
  }

  function fill(from = first, most = PAGE_ROWS) {
    const page = shown.slice(from, from + most);
    body.replaceChildren(...page.map(row => element('tr', {}, row.map(cell))));
    count.textContent = page.length ? `${figure(from + 1)}–${figure(from + page.length)} of ${figure(shown.length)}` : 'No rows';
    caption.textContent = page.length < rows.length ? `${title}: ${figure(page.length)} of ${figure(rows.length)}` : title;
    back.disabled = from === 0;
    next.disabled = from + most >= shown.length;
  }

  window.addEventListener('beforeprint', () => fill(0, PRINTED_ROWS));
  window.addEventListener('afterprint', () => fill());
  fill();
  return {
    section: element('section', { className: 'listing', role: 'tabpanel', 'aria-label': title }, caption,
      element('div', { className: 'tools' }, search, chip, element('span', { className: 'pager' }, count, back, next)),
      element('div', { className: 'rows' }, element('table', {}, element('thead', {}, element('tr', {}, headings)), body))),
    show(place) {
      if (!listsLanes || place === chosen) return;
      chosen = place;
      chip.hidden = !place;
      chip.textContent = place ? `${place.name} ×` : '';
      filter();
    },
  };
}

/** Gives a column's numbers equally many decimals, where a few will do for all without rounding. */
function columnFormat(values, signed) {
  const fits = places => values.every(value => value === null || Number(value.toFixed(places)) === value);
  const places = [0, 2, 3, 4, 5, 6].find(fits);
  const digits = places === undefined ? { maximumSignificantDigits: 15 } : { minimumFractionDigits: places, maximumFractionDigits: places };
  return numberFormat({ ...digits, signDisplay: signed ? 'exceptZero' : 'auto' });
}
