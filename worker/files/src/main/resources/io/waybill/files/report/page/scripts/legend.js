// Says what the marks of a drawing mean.
import { element, fill } from './elements.js';
import { figure } from './figures.js';
import { unmetShare } from './network.js';
import { CHANGES } from './palette.js';
import { MOST_LANES } from './scene.js';

export function fillLegend(legend, network, { isMap, ofChanges }) {
  const key = (mark, text, properties) => element('li', {}, element('i', { className: mark, ...properties }), text);
  const tally = (mark, word, items, properties) => items.length > 0 && key(mark, `${figure(items.length)} ${word}`, properties);
  const changes = Object.entries(CHANGES).map(([change, { colour, dashes }]) => tally(
    `stroke ${isMap && dashes.length > 0 ? 'dashed' : ''}`, change,
    network.lanes.filter(lane => lane.change === change), { style: `--colour: ${colour}` }));
  const marks = [
    [...new Set(network.places.map(place => place.kind))].map(kind => key(`mark ${kind}`, kind)),
    ['closed', 'lost'].map(state => tally(`mark ${state}`, state, network.places.filter(place => place.state === state))),
    tally('mark unmet', 'short', network.destinations.filter(unmetShare)),
  ];
  const unlocated = network.places.filter(place => !place.at).length;
    const isCut = ofChanges && network.lanes.filter(lane => lane.change).length > MOST_LANES;
  const note = !isMap ? `Widths are ${ofChanges ? 'changes' : 'quantities'}` : [
    isCut && `The ${figure(MOST_LANES)} largest changes are drawn`,
    unlocated && `${figure(unlocated)} without a location left out`,
    'Outlines: Natural Earth',
  ].filter(Boolean).join('. ');
  fill(legend, ofChanges && changes, isMap && marks,
    !ofChanges && element('li', { className: 'hint' }, 'Choose a place to see its lanes'),
    element('li', { className: 'note' }, note));
}
