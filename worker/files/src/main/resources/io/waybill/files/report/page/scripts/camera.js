// Moves and zooms the map.
import { element } from './elements.js';

const MOST_ZOOM = 400;
/** A place this near to the edge is as good as out of sight. */
const EDGE = 24;

/**
 * Lets a canvas be moved within `world`, and gives each new transform to `onMove`.
 * `sight` keeps where the reader has gone, for the next map that takes this one's place.
 */
export function mountCamera(canvas, { size, world, projection, places, sight, onMove }) {
  const middle = size.map(length => length / 2);
  const centredOn = ([x, y], k) => d3.zoomIdentity.translate(...middle).scale(k).translate(-x, -y);
  let followed = null;

  // A plain wheel or one finger scrolls the page.
  const zoom = d3.zoom().scaleExtent([0.5, MOST_ZOOM]).translateExtent(world).extent([[0, 0], size])
    .filter(event => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.touches ? event.touches.length > 1 : !event.button))
    .wheelDelta(event => -Math.max(-0.5, Math.min(0.5, event.deltaY * 0.02)))
    .on('zoom', ({ transform }) => onMove(transform));
  const surface = d3.select(canvas).call(zoom);
  surface.call(zoom.transform, sight.centre ? centredOn(projection(sight.centre), sight.k) : viewOfTheBulk());
  zoom.on('zoom.sight', ({ transform }) => Object.assign(sight, { centre: projection.invert(transform.invert(middle)), k: transform.k }));

  /** A few far places, such as islands, must not shrink thousands to a blot. */
  function viewOfTheBulk() {
    const [[left, right], [top, bottom]] = [0, 1].map(axis => [0.01, 0.99].map(q => d3.quantile(places, q, p => p.point[axis])));
    const k = Math.min(MOST_ZOOM, 0.8 * size[0] / (right - left), 0.8 * size[1] / (bottom - top));
    return places.length < 500 || k < 1.2 ? d3.zoomIdentity : centredOn([(left + right) / 2, (top + bottom) / 2], k);
  }

  /** Brings a point of the map into sight, and makes the buttons zoom on it. Null ends that. */
  function follow(point) {
    followed = point;
    const isOutside = (at, axis) => at < EDGE || at > size[axis] - EDGE;
    if (point && d3.zoomTransform(canvas).apply(point).some(isOutside)) surface.call(zoom.translateTo, ...point);
  }

  function zoomBy(factor) {
    surface.call(zoom.scaleBy, factor);
    if (followed) surface.call(zoom.translateTo, ...followed);
  }

  const button = (text, label, onclick) => element('button', { onclick, title: label, 'aria-label': label }, text);
  const buttons = element('div', { className: 'zoom' },
    button('+', 'Zoom in', () => zoomBy(2)),
    button('−', 'Zoom out', () => zoomBy(0.5)),
    button('Fit', 'Show everything', () => surface.call(zoom.transform, d3.zoomIdentity)));
  return { buttons, follow };
}
