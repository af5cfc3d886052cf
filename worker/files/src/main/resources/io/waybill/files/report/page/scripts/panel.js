// Beside the drawing: how full each origin and depot is, or the figures and lanes of the chosen place.
import { element, fill, placeButton } from './elements.js';
import { counted, figure, percent, roughly } from './figures.js';
import { shift } from './lanes.js';
import { amountBefore, describe } from './network.js';

const MOST_METERS = 48;

export function fillPanel(panel, network, chosen, choose) {
  function meter(place, { name = place.name, amount, tag, share = null, details }) {
    const detail = details.filter(Boolean).join(' · ');
    return placeButton(place, choose, { className: 'meter', style: `--colour: ${place.colour}` },
      element('span', { className: 'name' }, element('i', { className: `mark ${place.kind} ${place.state ?? ''}` }), name),
      element('span', { className: 'amount' }, amount, tag && element('em', { className: tag }, tag)),
      share !== null && element('span', { className: 'bar' }, element('i', { style: `width: ${100 * share}%` })),
      detail && element('small', {}, detail));
  }

  function list(title, items, toMeter) {
    const rest = items.length - MOST_METERS;
    return items.length > 0 && [
      element('h2', {}, title),
      items.slice(0, MOST_METERS).map(toMeter),
      rest > 0 && element('p', { className: 'rest' }, `and ${figure(rest)} more, in the tables`),
    ];
  }

  const shareOf = place => (place.limit ? place.amount / place.limit : null);
  const fixedCost = place => place.fixedCost !== null && `fixed cost ${figure(place.fixedCost)}`;
  const hasShifted = place => network.isReplan && figure(amountBefore(place)) !== figure(place.amount);

  function loads(title, test) {
    const places = network.places.filter(test);
    const fullestFirst = d3.sort(places, p => -(shareOf(p) ?? 0), p => -p.amount);
    return list(title, fullestFirst, p => meter(p, {
      amount: p.state === 'lost' ? '' : figure(p.amount) + (p.limit === null ? ', no limit' : ` of ${figure(p.limit)}`),
      tag: p.state === 'lost' ? 'lost' : shareOf(p) >= 1 && 'full',
      share: p.state === 'closed' ? null : shareOf(p),
      details: [fixedCost(p), hasShifted(p) && `before ${figure(amountBefore(p))}`],
    }));
  }

  function describeTrucks({ trucks, fill: share, truckCost }) {
    return share === null ? `fixed charge ${figure(truckCost)}`
      : `${counted(trucks, 'truck')} for ${figure(truckCost)}, ${percent(share)} ${network.product ? 'of the room' : 'full'}`;
  }

  function lanes(title, all, end) {
    return list(title, d3.sort(all, lane => -shift(lane)), lane => meter(lane[end], {
      name: lane[end].name + (lane.carrier === null ? '' : ` by ${lane.carrier}`),
      amount: (lane.change ? `${figure(lane.before)} → ` : '') + figure(lane.quantity)
        + (lane.quantity > 0 && (lane.cost !== 0 || !lane.trucks) ? ` at ${roughly(lane.cost / lane.quantity)}` : ''),
      tag: lane.change,
      share: lane.quantity / (all[0].quantity || 1),
      details: [lane.trucks && describeTrucks(lane)],
    }));
  }

  function overview() {
    const isPlain = kind => p => p.kind === kind && !p.state && (p.limit !== 0 || !network.product);
    return [
      loads('Lost', p => p.state === 'lost'),
      loads('Open sites', p => p.state === 'open'),
      loads('Origins', isPlain('origin')),
      loads('Depots', isPlain('depot')),
      loads('Closed sites', p => p.state === 'closed'),
    ];
  }

  function chosenPlace() {
    const lines = [
      describe(chosen) + (chosen.limit ? ` (${percent(shareOf(chosen))})` : ''),
      chosen.state !== 'lost' && fixedCost(chosen) && `${chosen.state === 'open' ? 'Open' : 'Closed'}, ${fixedCost(chosen)}`,
      network.isReplan && `Before ${figure(amountBefore(chosen))}, after ${figure(chosen.amount)}`,
    ];
    return [
      element('header', { className: 'chosen' },
        element('button', { className: 'back', onclick: () => choose(null) }, '← All places'),
        element('h3', { tabIndex: -1 }, chosen.name),
        lines.filter(Boolean).map(line => element('p', {}, line))),
      lanes('From', chosen.inbound, 'from'),
      lanes('To', chosen.outbound, 'to'),
    ];
  }

  fill(panel, chosen ? chosenPlace() : overview());
  panel.scrollTop = 0;
}
