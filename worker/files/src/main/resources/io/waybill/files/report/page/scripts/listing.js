// One table, sorted and paged. Only the rows in sight are elements, so any number stays quick.
import { element, fill, placeButton } from './elements.js';
import { columnFormat, figure, percent } from './figures.js';
import { searchable } from './search.js';

const PAGE_ROWS = 20;
const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

export function makeListing({ title, note, columns, rows }, network, choose) {
  const placesOf = columns.map(({ kind }) => ({ sender: network.senders, receiver: network.receivers }[kind]));
  const numeric = columns.map(({ kind }) => ['number', 'difference', 'share'].includes(kind));
  const formats = columns.map(({ kind }, c) =>
    (kind === 'share' ? percent : numeric[c] ? columnFormat(rows.map(row => row[c]), kind === 'difference') : String));
  const texts = new Map();
  let order = () => 0;
  let shown = rows;
  let first = 0;

  const count = element('span', { className: 'count' });
  const turn = (text, label, step) => element('button', { 'aria-label': label, onclick: () => showPage(first + step) }, text);
  const [back, next] = [turn('‹', 'Previous rows', -PAGE_ROWS), turn('›', 'Next rows', PAGE_ROWS)];
  // In print the heading is plain text, as a browser repeats no button on later pages.
  const headings = columns.map(({ kind, heading }, c) => element('th', { className: kind },
    element('button', { onclick: () => sortBy(c) }, heading), element('span', {}, heading)));
  const caption = element('h2', {});
  const body = element('tbody', {});

  function sortBy(c) {
    const before = headings[c].getAttribute('aria-sort');
    const ascending = before ? before === 'descending' : !numeric[c];
    headings.forEach(heading => heading.removeAttribute('aria-sort'));
    headings[c].setAttribute('aria-sort', ascending ? 'ascending' : 'descending');
    const compare = numeric[c] ? (a, b) => a - b : collator.compare;
    order = (a, b) => (a[c] === null) - (b[c] === null) || (ascending ? 1 : -1) * compare(a[c], b[c]);
    show(shown);
  }

  function cell(value, c) {
    const place = placesOf[c]?.get(value);
    return element('td', { className: columns[c].kind, 'data-heading': columns[c].heading },
      place ? placeButton(place, choose, {}, value) : value !== null && formats[c](value));
  }

  function show(some, most) {
    shown = [...some].sort(order);
    showPage(0, most);
  }

  function showPage(from, most = PAGE_ROWS) {
    const page = shown.slice(from, from + most);
    const turned = document.activeElement;
    first = from;
    fill(body, page.map(row => element('tr', {}, row.map(cell))));
    count.textContent = page.length ? `${figure(from + 1)}–${figure(from + page.length)} of ${figure(shown.length)}` : 'No rows';
    caption.textContent = page.length < rows.length ? `${title}: ${figure(page.length)} of ${figure(rows.length)}` : title;
    back.disabled = from === 0;
    next.disabled = from + most >= shown.length;
    if (turned.disabled) (turned === back ? next : back).focus();
  }

  return {
    title,
    rows,
    show,
    listsLanes: placesOf.filter(Boolean).length > 1,
    placesIn: row => placesOf.map((places, c) => places?.get(row[c])),
    textOf(row) {
      if (!texts.has(row)) texts.set(row, searchable(...row.filter((value, c) => !numeric[c] && value !== null)));
      return texts.get(row);
    },
    pager: element('span', { className: 'pager' }, count, back, next),
    section: element('section', { className: 'listing', role: 'tabpanel', 'aria-label': title }, caption,
      note && element('p', { className: 'note' }, note),
      element('div', { className: 'rows' }, element('table', {}, element('thead', {}, element('tr', {}, headings)), body))),
  };
}
