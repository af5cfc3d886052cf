// Beside the drawing: how full each origin and depot is, or the lanes of the chosen place.

const MOST_METERS = 48;

function fillPanel(panel, network, chosen, choose) {
  function meter(place, name, amount, share, full) {
    return element('button', { className: 'meter', title: name, style: `--colour: ${place.colour}`, onclick: () => choose(place) },
      element('span', { className: 'name' }, element('i', { className: `mark ${place.kind}` }), name),
      element('span', { className: 'amount' }, amount, full && element('em', {}, 'full')),
      share !== null && element('span', { className: 'bar' }, element('i', { style: `width: ${100 * share}%` })));
  }

  function list(title, items, toMeter) {
    const rest = items.length - MOST_METERS;
    return items.length === 0 ? [] : [
      element('h2', {}, title),
      ...items.slice(0, MOST_METERS).map(toMeter),
      ...(rest > 0 ? [element('p', { className: 'rest' }, `and ${figure(rest)} more, in the tables`)] : []),
    ];
  }

  function loads(title, kind) {
    const share = p => (p.limit ? p.amount / p.limit : null);
    const fullestFirst = d3.sort(network.sources.filter(p => p.kind === kind), p => -(share(p) ?? 0), p => -p.amount);
    return list(title, fullestFirst, p =>
      meter(p, p.name, figure(p.amount) + (p.limit === null ? '' : ` of ${figure(p.limit)}`), share(p), share(p) >= 1));
  }

  function lanes(title, all, end) {
    return list(title, all, lane => meter(
      lane[end], lane[end].name + (lane.carrier === null ? '' : ` by ${lane.carrier}`),
      `${figure(lane.quantity)} at ${roughly(lane.unitCost)}`, lane.quantity / all[0].quantity, false));
  }

  panel.replaceChildren(...(chosen ? [
    element('button', { className: 'back', onclick: () => choose(null) }, '← All places'),
    element('h3', {}, chosen.name),
    element('p', {}, describe(chosen) + (chosen.limit ? ` (${percent(chosen.amount / chosen.limit)})` : '')),
    ...lanes('From', chosen.inbound, 'from'),
    ...lanes('To', chosen.outbound, 'to'),
  ] : [...loads('Origins', 'origin'), ...loads('Depots', 'depot')]));
  panel.scrollTop = 0;
}
