// The nodes and links of a flow diagram, with the smaller places of each kind gathered.
import { figure, roughly } from './figures.js';
import { shift } from './lanes.js';
import { amountBefore, unmetShare } from './network.js';
import { CHANGES, IDLE, UNMET } from './palette.js';

/**
 * Returns about `bands` nodes of each kind, the chosen place and its partners first, and their links.
 * With `ofChanges`, a link is as wide as its lanes' change.
 */
export function flowGraph(network, chosen, bands, ofChanges) {
  const size = lane => (ofChanges ? shift(lane) : lane.quantity);
  const lanesOf = place => [...place.inbound, ...place.outbound].filter(size);
  const partners = new Set(chosen ? lanesOf(chosen).flatMap(lane => [lane.from, lane.to]) : []);
  const weight = p => (ofChanges ? d3.sum(lanesOf(p), size) : (p.kind === 'destination' && p.limit) || p.amount);
  const nodeOf = new Map();
  for (const [kind, all] of d3.group(network.places.filter(p => weight(p) > 0), p => p.kind)) {
    const ranked = d3.sort(all, p => p !== chosen, p => p.state !== 'lost', p => !partners.has(p), p => -weight(p));
    // Destinations are gathered by who serves them, which keeps the bands from crossing.
    const groupOf = p => (kind === 'destination' ? nodeOf.get(p.inbound[0]?.from) : undefined);
    const own = ranked.length <= bands ? bands : Math.max(4, bands - new Set(ranked.map(groupOf)).size);
    for (const group of [...ranked.slice(0, own).map(p => [p]), ...d3.group(ranked.slice(own), groupOf).values()]) {
      const [first] = group;
      const node = group.length === 1 ? { name: first.name, colour: first.colour, place: first }
        : { name: `${figure(group.length)} others`, colour: groupOf(first)?.colour ?? IDLE };
      node.figures = figuresOf(group, ofChanges);
      group.forEach(p => nodeOf.set(p, node));
    }
  }

  const wanting = ofChanges ? [] : network.destinations.filter(unmetShare);
  const unmet = { name: 'Unmet', colour: UNMET, figures: roughly(d3.fsum(wanting, p => p.limit - p.amount)) };
  const colourOf = lane => (ofChanges ? CHANGES[lane.change] : nodeOf.get(lane.from)).colour;
  const flows = [
    ...network.lanes.filter(size).map(lane => [nodeOf.get(lane.from), nodeOf.get(lane.to), colourOf(lane), size(lane)]),
    ...wanting.map(place => [unmet, nodeOf.get(place), UNMET, place.limit - place.amount]),
  ];
  const sums = d3.flatRollup(flows, all => d3.fsum(all, flow => flow[3]), flow => flow[0], flow => flow[1], flow => flow[2]);
  const links = withoutCycles(sums.map(([source, target, colour, value]) => ({ source, target, colour, value })));
  return { nodes: [...new Set(links.flatMap(link => [link.source, link.target]))], links };
}

function figuresOf(places, ofChanges) {
  const sum = amount => roughly(d3.fsum(places, amount));
  if (places.every(p => p.state === 'lost')) return `${sum(amountBefore)} → lost`;
  if (ofChanges) return `${sum(amountBefore)} → ${sum(p => p.amount)}`;
  return sum(p => p.amount) + (places.some(unmetShare) ? ` of ${sum(p => p.limit ?? p.amount)}` : '');
}

/** Lanes between depots can form a ring, which a flow diagram cannot show: its smallest link goes. */
function withoutCycles(links) {
  const onward = new Map();
  const reaches = (node, goal, seen) => node === goal
    || (!seen.has(node) && seen.add(node) && (onward.get(node) ?? []).some(next => reaches(next, goal, seen)));
  return d3.sort(links, link => -link.value).filter(({ source, target }) => {
    if (reaches(target, source, new Set())) return false;
    onward.set(source, [...(onward.get(source) ?? []), target]);
    return true;
  });
}
