// The tables, one to a tab, narrowed by the search and the chosen place. It says what those hide.
import { element, fill, placeButton } from './elements.js';
import { counted, figure } from './figures.js';
import { makeListing } from './listing.js';
import { describe } from './network.js';
import { matcher, searchable } from './search.js';

const PRINTED_ROWS = 500;
const MOST_ABSENT = 5;

/** Returns a function that shows a chosen place, or none, among the network's present tables. */
export function mountTables(holder, network, { choose, chooseProduct }) {
  const search = element('input', { type: 'search', placeholder: 'Search', 'aria-label': 'Search the tables', oninput: refresh });
  const [nav, tools, remarks, sections] = [
    element('nav', { className: 'tabs', role: 'tablist' }), element('span', { className: 'filters' }),
    element('ul', { className: 'remarks', 'aria-live': 'polite' }), element('div', {}),
  ];
  fill(holder, nav, element('div', { className: 'tools' }, search, tools), remarks, sections);
  let tables;
  let listings;
  let tab = 0;
  let chosen = null;

  function build() {
    ({ tables } = network);
    listings = tables.map(table => makeListing(table, network, choose));
    fill(sections, listings.map(listing => listing.section));
    fill(nav, tables.map(({ title, rows }, index) =>
      element('button', { role: 'tab', onclick: () => { tab = index; refresh(); } }, title, element('small', {}, figure(rows.length)))));
  }

  /** Shows a listing's rows that pass both filters, and returns those that pass each. */
  function narrow(listing, most) {
    const { rows, textOf, placesIn } = listing;
    const test = matcher(search.value, () => [...network.places.map(place => searchable(place.name)), ...rows.map(textOf)]);
    const isFound = row => !test || test(textOf(row));
    const there = chosen && listing.listsLanes ? rows.filter(row => placesIn(row).includes(chosen)) : rows;
    const shown = there.filter(isFound);
    listing.show(shown, most);
    return { test, shown, there, found: there === rows ? shown : rows.filter(isFound) };
  }

  function refresh() {
    const listing = listings[tab];
    listings.forEach((other, index) => {
      other.section.hidden = index !== tab;
      nav.children[index].setAttribute('aria-selected', index === tab);
    });
    const chip = (name, onclick) => element('button', { className: 'chip', onclick }, `${name} ×`);
    fill(tools, network.product && chip(network.product.name, () => chooseProduct(null)),
      chosen && listing.listsLanes && chip(chosen.name, () => choose(null)), listing.pager);
    const narrowed = narrow(listing);
    fill(remarks, listing.listsLanes && [onHiddenRows(narrowed), onAbsentPlaces(listing, narrowed)]);
  }

  function onHiddenRows({ test, shown, there, found }) {
    const remark = (text, remedy, onclick) => element('li', {}, text, element('button', { onclick }, remedy));
    const [elsewhere, unmatched] = [found, there].map(rows => rows.length - shown.length);
    const clear = () => { search.value = ''; refresh(); search.focus(); };
    return test && chosen && [
      elsewhere > 0 && remark(`The choice of ${chosen.name} hides ${counted(elsewhere, 'row')} that the search finds. `, 'Show all places', () => choose(null)),
      unmatched > 0 && remark(`The search hides ${counted(unmatched, 'row')} of ${chosen.name}. `, 'Clear the search', clear),
    ];
  }

  function onAbsentPlaces(listing, { test, there, found }) {
    const present = new Set(test ? found.flatMap(listing.placesIn) : []);
    const sought = test ? network.places.filter(place => !present.has(place) && test(searchable(place.name))) : [];
    const absent = [...new Set([...(chosen && there.length === 0 ? [chosen] : []), ...sought])];
    return [
      absent.slice(0, MOST_ABSENT).map(place => element('li', {},
        placeButton(place, choose, {}, place.name), ` has no ${listing.title.toLowerCase()}. ${describe(place)}.`)),
      absent.length > MOST_ABSENT && element('li', {}, `Nor have ${figure(absent.length - MOST_ABSENT)} more that the search finds.`),
    ];
  }

  window.addEventListener('beforeprint', () => listings.forEach(listing => narrow(listing, PRINTED_ROWS)));
  window.addEventListener('afterprint', refresh);
  return place => {
    chosen = place;
    if (tables !== network.tables) build();
    refresh();
  };
}
