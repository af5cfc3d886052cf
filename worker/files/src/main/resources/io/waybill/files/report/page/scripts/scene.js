// Decides what the map shows of a plan, and what stands out. It paints only the places in sight.
import { paintNames } from './captions.js';
import { shift } from './lanes.js';
import { paintDestinations, paintLanes, paintMarker, paintSources } from './marks.js';
import { unmetShare } from './network.js';
import { CHANGES, IDLE, INK } from './palette.js';

/** With more destinations in sight, their colours show who serves them, and lanes would hide that. */
export const MOST_LANES = 3000;
const MOST_NAMES = 150;
/** More lanes than this are drawn finer. */
const CROWD = 300;
const FADED = 0.16;

/** Returns a function that paints the plan or, with `ofChanges`, how it differs from the previous one. */
export function scenePainter(pen, network, ofChanges, size) {
  const isDrawn = lane => lane.from.at && lane.to.at && (ofChanges || lane.quantity > 0);
  const lanes = network.lanes.filter(isDrawn);
  const trunks = lanes.filter(lane => lane.to.kind === 'depot').slice(0, MOST_LANES);
  const changed = d3.sort(lanes.filter(lane => lane.change), lane => -shift(lane));
  const largest = d3.max(lanes, lane => lane.quantity) || 1;

  function styleOf(lane, crowded, alpha) {
    const width = share => (crowded ? 0.45 + 2.2 * share ** 0.6 : 0.7 + 4.6 * share ** 0.6);
    if (ofChanges && lane.change) {
      const own = width(shift(lane) / shift(changed[0]));
      const weight = changed.length > CROWD ? { width: own / 2, alpha: alpha / 2 } : { width: own + 0.7, alpha: 0.9 * alpha };
      return { ...CHANGES[lane.change], ...weight };
    }
    const colour = ofChanges ? IDLE : lane.to.kind === 'depot' ? INK : lane.from.colour;
    return { colour, width: width(lane.quantity / largest), alpha: alpha * (crowded ? 0.4 : 0.68) };
  }

  function paintLayer(shown, [hubs, towns], alpha) {
    const crowded = shown.length > CROWD || towns.length > CROWD;
    const style = lane => styleOf(lane, crowded, alpha);
    paintLanes(pen, shown.filter(lane => lane.to.kind !== 'depot'), style);
    paintDestinations(pen, towns, alpha);
    paintLanes(pen, shown.filter(lane => lane.to.kind === 'depot'), style);
    paintSources(pen, hubs, alpha);
  }

  /** Returns the lanes that stand out, with a test of the places that do; or null if all are alike. */
  function focusOn(chosen) {
    if (!chosen && !ofChanges) return null;
    const own = chosen ? [...chosen.inbound, ...chosen.outbound].filter(isDrawn) : changed;
    const ends = new Set([chosen, ...own.flatMap(lane => [lane.from, lane.to])]);
    return { own, holds: place => ends.has(place) || (!chosen && (place.kind !== 'destination' || unmetShare(place))) };
  }

  return (hubs, towns, chosen) => {
    const focus = focusOn(chosen);
    const deliveries = towns.length > MOST_LANES ? [] : towns.flatMap(town => town.inbound).filter(isDrawn);
    const background = [...deliveries, ...trunks].filter(lane => !(ofChanges && lane.change));
    paintLayer(background, [hubs, towns], !focus ? 1 : chosen ? FADED : 2 * FADED);
    const front = [hubs, towns].map(all => (focus ? all.filter(focus.holds) : all));
    if (focus) paintLayer(focus.own.slice(0, MOST_LANES), front, 1);

    const due = front.flat().filter(place => place === chosen || place.state === 'lost').slice(0, MOST_NAMES);
    if (due.includes(chosen)) paintMarker(pen, chosen);
    paintNames(pen, [...new Set([...due, ...front.flatMap(all => (all.length > MOST_NAMES ? [] : all))])], chosen, size);
  };
}
