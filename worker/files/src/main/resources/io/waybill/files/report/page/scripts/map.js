// The plan on a map. One canvas, so that the number of places hardly matters.
import { outlinePainter, projectionFor } from './atlas.js';
import { mountCamera } from './camera.js';
import { paintScale } from './captions.js';
import { element } from './elements.js';
import { describe } from './network.js';
import { scenePainter } from './scene.js';

const EARTH_KM = 6371;
const REACH_OF_A_TAP = 14;

/** Fills the holder at its present size, and returns a function that shows a chosen place, or none. */
export function drawMap(holder, network, { ofChanges, sight, choose, tip }) {
  const size = [holder.clientWidth, holder.clientHeight];
  const [width, height] = size;
  const sharpness = Math.max(2, window.devicePixelRatio);
  const canvas = element('canvas', { width: width * sharpness, height: height * sharpness, role: 'img', 'aria-label': 'Map of the plan' });
  const pen = canvas.getContext('2d');

  const located = network.places.filter(p => p.at);
  const world = [[-width, -height], [2 * width, 2 * height]];
  const projection = projectionFor(located.map(p => p.at), [[36, 52], [width - 36, height - 40]]).clipExtent(world);
  located.forEach(place => { place.point = projection(place.at); });
  const pixelsPerKm = projection.scale() / EARTH_KM;
  const paintOutlines = outlinePainter(projection, pixelsPerKm);
  const paintScene = scenePainter(pen, network, ofChanges, size);

  const demand = p => p.limit ?? p.amount;
  const sources = d3.sort(network.sources.filter(p => p.at), p => p.state !== 'lost', p => -p.amount);
  const destinations = d3.sort(network.destinations.filter(p => p.at), p => -demand(p));
  const largest = d3.max(destinations, demand) || 1;
  let view = d3.zoomIdentity;
  let chosen = null;
  let inSight = [];
  let pending = false;

  function layOut() {
    for (const p of located) [p.x, p.y] = view.apply(p.point);
    const seen = p => p.x > -10 && p.y > -10 && p.x < width + 10 && p.y < height + 10;
    const wants = p => !network.product || p === chosen || p.limit !== 0 || p.inbound.length + p.outbound.length > 0;
    const [hubs, towns] = [sources, destinations].map(all => all.filter(p => seen(p) && wants(p)));
    const room = count => Math.sqrt(width * height / Math.max(1, count));
    const [hub, town] = [Math.min(7.5, Math.max(2.2, room(hubs.length) / 18)), Math.min(9, Math.max(1.2, room(towns.length) / 5))];
    hubs.forEach(p => { p.radius = hub; });
    towns.forEach(p => { p.radius = Math.max(0.8, town * (0.36 + 0.64 * Math.sqrt(demand(p) / largest))); });
    inSight = [...hubs, ...towns];
    return [hubs, towns];
  }

  function paint() {
    pending = false;
    if (!canvas.isConnected) return;
    pen.globalAlpha = 1;
    pen.setTransform(sharpness * view.k, 0, 0, sharpness * view.k, sharpness * view.x, sharpness * view.y);
    paintOutlines(pen, view.k, world);
    pen.setTransform(sharpness, 0, 0, sharpness, 0, 0);
    paintScene(...layOut(), chosen);
    paintScale(pen, pixelsPerKm * view.k, height, d3.sum(located, p => p.x < 0 || p.y < 0 || p.x > width || p.y > height));
  }

  function onMove(transform) {
    view = transform;
    tip(null);
    if (!pending) requestAnimationFrame(paint);
    pending = true;
  }

  /** Origins and depots are painted over the destinations round them, and so win. */
  function placeAt(event) {
    const [x, y] = d3.pointer(event, canvas);
    const gap = p => Math.hypot(p.x - x, p.y - y) - (p.kind === 'destination' ? 0 : p.radius);
    const nearest = d3.least(inSight, gap);
    return nearest && gap(nearest) < REACH_OF_A_TAP ? nearest : null;
  }

  const camera = mountCamera(canvas, { size, world, projection, places: located, sight, onMove });
  d3.select(canvas)
    .on('click', event => choose(placeAt(event)))
    .on('pointerleave', () => tip(null))
    .on('pointermove', event => {
      const near = event.buttons ? null : placeAt(event);
      canvas.style.cursor = near ? 'pointer' : 'grab';
      tip(near && [near.name, describe(near)], event);
    });
  holder.replaceChildren(canvas, camera.buttons);

  return place => {
    chosen = place;
    camera.follow(place?.at ? place.point : null);
    paint();
  };
}
