// The plan as places joined by lanes, which the drawings, the panel and the tables share.

const INK = '#27344a';
const UNMET = '#d92d2d';
const IDLE = '#97a1b0';
/** No red: that is for unmet demand. */
const PALETTE = ['#2f6fde', '#12a594', '#ee9a1c', '#8b5cd6', '#62a82b', '#1cb0dc', '#a8763a', '#cf6bc0', '#5a6ba8', '#b5ab12'];

function readNetwork(data) {
  const places = data.places.map(([kind, name, amount, limit, longitude, latitude]) =>
    ({ kind, name, amount, limit, at: longitude === null ? null : [longitude, latitude], inbound: [], outbound: [] }));
  // An origin and a destination may share a name; a depot shares its name with neither.
  const byName = kind => new Map(places.filter(p => p.kind !== kind).map(p => [p.name, p]));
  const senders = byName('destination');
  const receivers = byName('origin');

  const lanes = data.lanes.map(([from, to, carrier, quantity, unitCost]) =>
    ({ from: senders.get(from), to: receivers.get(to), carrier, quantity, unitCost }));
  for (const lane of [...lanes].sort((a, b) => b.quantity - a.quantity)) {
    lane.from.outbound.push(lane);
    lane.to.inbound.push(lane);
  }
  for (const place of places) {
    // A lane's rank is its place among the carriers of its pair.
    for (const pair of d3.group(place.inbound, lane => lane.from).values()) pair.forEach((lane, rank) => { lane.rank = rank; });
  }
  const sources = [...senders.values()];
  const destinations = places.filter(p => p.kind === 'destination');
  colour(sources, destinations);
  return { places, sources, destinations, lanes, senders, receivers };
}

/** Each source that serves destinations gets the colour least used near it, and lends it to them. */
function colour(sources, destinations) {
  const coloured = [];
  for (const source of sources) {
    if (!source.outbound.some(lane => lane.to.kind === 'destination')) {
      source.colour = source.amount > 0 ? INK : IDLE;
      continue;
    }
    const nearest = PALETTE.map(() => Infinity);
    coloured.slice(-1000).forEach((other, age) => {
      const apart = source.at && other.at ? d3.geoDistance(source.at, other.at) : -age;
      const index = PALETTE.indexOf(other.colour);
      nearest[index] = Math.min(nearest[index], apart);
    });
    source.colour = PALETTE[d3.maxIndex(nearest)];
    coloured.push(source);
  }
  destinations.forEach(place => { place.colour = place.inbound[0]?.from.colour ?? IDLE; });
}

function unmetShare(place) {
  return place.kind === 'destination' && place.amount < place.limit ? 1 - place.amount / place.limit : 0;
}

function describe(place) {
  const verb = { origin: 'Ships', depot: 'Handles', destination: 'Receives' }[place.kind];
  return place.limit === null ? `${verb} ${figure(place.amount)}, with no limit`
    : `${verb} ${figure(place.amount)} of ${figure(place.limit)}`;
}
