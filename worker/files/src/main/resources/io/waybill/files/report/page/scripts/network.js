// The plan as places joined by lanes, which the drawings, the panel and the tables share.
import { figure } from './figures.js';
import { readLanes, rowsOf } from './lanes.js';
import { IDLE, PALETTE } from './palette.js';

/** For each kind of place: its table, and the headings of its name, its limit and its amount. */
const PLACE_TABLES = [
  ['Origins', 'Origin', 'Supply', 'Shipped'],
  ['Depots', 'Depot', 'Throughput', 'Handled'],
  ['Destinations', 'Destination', 'Demand', 'Delivered'],
];

/** A place's `state` is open or closed for a candidate, lost, or null. */
export function readNetwork(data) {
  const places = data.places.map(([kind, name, longitude, latitude, colour, state = null, fixedCost = null]) =>
    ({ kind, name, state, fixedCost, at: longitude === null ? null : [longitude, latitude], colour: PALETTE[colour] }));
  // An origin and a destination may share a name; a depot shares its name with neither.
  const byName = kind => new Map(places.filter(p => p.kind !== kind).map(p => [p.name, p]));
  const network = { data, places, senders: byName('destination'), receivers: byName('origin') };
  addGonePlaces(network);
  places.forEach((place, number) => { place.number = number; });
  network.sources = [...network.senders.values()];
  network.destinations = places.filter(p => p.kind === 'destination');
  network.isReplan = data.tables.some(table => table.columns.some(column => column.heading === 'Before'));
  selectProduct(network, null);
  return network;
}

/** Adds the places that only the previous plan has. */
function addGonePlaces({ data, places, senders, receivers }) {
  const changes = rowsOf(data.tables, 'Changes', 'From', 'To');
  const [from, to] = [senders, receivers].map((known, end) => new Set(changes.map(row => row[end]).filter(name => !known.has(name))));
  for (const name of new Set([...from, ...to])) {
    const kind = !to.has(name) ? 'origin' : from.has(name) ? 'depot' : 'destination';
    const place = { kind, name, state: 'lost', fixedCost: null, at: null, colour: IDLE };
    places.push(place);
    if (from.has(name)) senders.set(name, place);
    if (to.has(name)) receivers.set(name, place);
  }
}

/** Gives the tables, lanes and places the figures of one of `data.products` or, with null, of all. */
export function selectProduct(network, product) {
  network.product = product;
  network.tables = network.data.tables.map(table => (product ? tableOf(product, table) : table));
  network.places.forEach(place => Object.assign(place, { amount: 0, limit: 0, inbound: [], outbound: [] }));
  for (const [title, ...headings] of PLACE_TABLES) {
    const places = title === 'Destinations' ? network.receivers : network.senders;
    for (const [name, limit, amount] of rowsOf(network.tables, title, ...headings)) {
      Object.assign(places.get(name), { limit, amount });
    }
  }
  network.lanes = readLanes(network);
  for (const lane of d3.sort(network.lanes, it => -it.quantity)) {
    lane.from.outbound.push(lane);
    lane.to.inbound.push(lane);
  }
  for (const place of network.destinations) {
    place.colour = place.amount > 0 ? place.inbound[0]?.from.colour ?? IDLE : IDLE;
  }
}

function tableOf(product, table) {
  const column = table.columns.findIndex(({ heading }) => heading === 'Product');
  return product.tables.find(({ title }) => title === table.title)
    ?? { ...table, note: '', rows: table.rows.filter(row => row[column] === product.name) };
}

export function unmetShare(place) {
  return place.kind === 'destination' && place.amount < place.limit ? 1 - place.amount / place.limit : 0;
}

/** Returns a place's amount in the previous plan. */
export function amountBefore(place) {
  return d3.fsum(place.kind === 'destination' ? place.inbound : place.outbound, lane => lane.before);
}

export function describe(place) {
  if (place.state === 'lost') return `Lost: it had ${figure(amountBefore(place))}`;
  const verb = { origin: 'Ships', depot: 'Handles', destination: 'Receives' }[place.kind];
  return place.limit === null ? `${verb} ${figure(place.amount)}, with no limit`
    : `${verb} ${figure(place.amount)} of ${figure(place.limit)}`;
}
