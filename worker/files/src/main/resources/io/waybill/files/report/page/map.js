// The plan on a map. One canvas, so that the number of places hardly matters.

/** With more destinations in sight, their colours show who serves them, and lanes would hide that. */
const MOST_LANES = 3000;
const MOST_NAMES = 150;
const MOST_ZOOM = 400;
const EARTH_KM = 6371;

/** Returns the first view: a few far places, such as islands, must not shrink thousands to a blot. */
function viewOfTheBulk(places, [width, height]) {
  const [[left, right], [top, bottom]] = [0, 1].map(axis => [0.01, 0.99].map(q => d3.quantile(places, q, p => p.point[axis])));
  const k = Math.min(MOST_ZOOM, 0.8 * width / (right - left), 0.8 * height / (bottom - top));
  return places.length < 500 || k < 1.2 ? d3.zoomIdentity
    : d3.zoomIdentity.translate(width / 2, height / 2).scale(k).translate(-(left + right) / 2, -(top + bottom) / 2);
}

function drawMap(holder, network, { choose, tip }) {
  const size = [holder.clientWidth, holder.clientHeight];
  const [width, height] = size;
  const sharpness = Math.max(2, window.devicePixelRatio);
  const canvas = element('canvas', { width: width * sharpness, height: height * sharpness, role: 'img', 'aria-label': 'Map of the plan' });
  const pen = canvas.getContext('2d');

  const located = places => d3.sort(places.filter(p => p.at), p => -(p.kind === 'destination' ? p.limit : p.amount));
  const [sources, destinations] = [located(network.sources), located(network.destinations)];
  const places = [...sources, ...destinations];
  const lanes = network.lanes.filter(lane => lane.from.at && lane.to.at);
  const trunks = lanes.filter(lane => lane.to.kind === 'depot');

  const world = [[-width, -height], [2 * width, 2 * height]];
  const projection = projectionFor(places.map(p => p.at), [[36, 52], [width - 36, height - 32]]).clipExtent(world);
  const pixelsPerKm = projection.scale() / EARTH_KM;
  const paintOutlines = outlinePainter(projection, pixelsPerKm);
  places.forEach(place => { place.point = projection(place.at); });

  const largest = { lane: d3.max(lanes, lane => lane.quantity), demand: destinations[0]?.limit || 1 };
  let view = d3.zoomIdentity;
  let chosen = null;
  let inSight = [];
  let pending = false;

  function place() {
    for (const p of places) [p.x, p.y] = view.apply(p.point);
    const seen = p => p.x > -10 && p.y > -10 && p.x < width + 10 && p.y < height + 10;
    const [hubs, towns] = [sources.filter(seen), destinations.filter(seen)];
    const room = count => Math.sqrt(width * height / Math.max(1, count));
    const [hub, town] = [Math.min(7.5, Math.max(2.2, room(hubs.length) / 22)), Math.min(9, Math.max(1.2, room(towns.length) / 5))];
    hubs.forEach(p => { p.radius = hub; });
    towns.forEach(p => { p.radius = Math.max(0.8, town * (0.36 + 0.64 * Math.sqrt(p.limit / largest.demand))); });
    inSight = [...hubs, ...towns];
    return [hubs, towns];
  }

  function paint() {
    pending = false;
    const [hubs, towns] = place();
    pen.globalAlpha = 1;
    pen.setTransform(sharpness * view.k, 0, 0, sharpness * view.k, sharpness * view.x, sharpness * view.y);
    paintOutlines(pen, view.k, world);
    pen.setTransform(sharpness, 0, 0, sharpness, 0, 0);

    const deliveries = towns.length > MOST_LANES ? [] : towns.flatMap(town => town.inbound).filter(lane => lane.from.at);
    paintLayer([...deliveries, ...trunks.slice(0, MOST_LANES)], hubs, towns, chosen ? FADED : 1);
    let named = [hubs, towns];
    if (chosen) {
      const own = [...chosen.inbound, ...chosen.outbound].filter(lane => lane.from.at && lane.to.at);
      const ends = new Set([chosen, ...own.flatMap(lane => [lane.from, lane.to])]);
      named = named.map(all => all.filter(p => ends.has(p)));
      paintLayer(own.slice(0, MOST_LANES), ...named, 1);
    }
    const few = named.flatMap(all => (all.length > MOST_NAMES ? [] : all));
    paintNames(pen, [...new Set([...inSight.filter(p => p === chosen), ...few])], few, size);
    paintScale(pen, pixelsPerKm * view.k, height, places.length - inSight.length);
  }

  function paintLayer(shown, hubs, towns, alpha) {
    const crowded = shown.length > 300 || towns.length > 300;
    const widthOf = lane => (crowded ? 0.45 : 0.7) + (crowded ? 2.2 : 4.6) * (lane.quantity / largest.lane) ** 0.6;
    paintLanes(pen, shown.filter(lane => lane.to.kind !== 'depot'), widthOf, alpha * (crowded ? 0.35 : 0.7));
    paintDestinations(pen, towns, alpha);
    paintLanes(pen, shown.filter(lane => lane.to.kind === 'depot'), widthOf, alpha * (crowded ? 0.45 : 0.66));
    paintSources(pen, hubs, alpha);
  }

  function repaint() {
    if (!pending) requestAnimationFrame(paint);
    pending = true;
  }

  /** Origins and depots win over the destinations round them. */
  function placeAt(event) {
    const [x, y] = d3.pointer(event, canvas);
    const gap = p => Math.hypot(p.x - x, p.y - y) - (p.kind === 'destination' ? 0 : p.radius);
    const nearest = d3.least(inSight, gap);
    return nearest && gap(nearest) < 14 ? nearest : null;
  }

  // A plain wheel or one finger scrolls the page.
  const zoom = d3.zoom().scaleExtent([0.5, MOST_ZOOM]).translateExtent(world).extent([[0, 0], size])
    .filter(event => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.touches ? event.touches.length > 1 : !event.button))
    .wheelDelta(event => -Math.max(-0.5, Math.min(0.5, event.deltaY * 0.02)))
    .on('zoom', event => { view = event.transform; tip(null); repaint(); });
  const surface = d3.select(canvas).call(zoom)
    .on('click', event => choose(placeAt(event)))
    .on('pointerleave', () => tip(null))
    .on('pointermove', event => {
      const near = event.buttons ? null : placeAt(event);
      canvas.style.cursor = near ? 'pointer' : 'grab';
      tip(near && [near.name, describe(near)], event);
    });
  const button = (text, label, onclick) => element('button', { onclick, title: label, 'aria-label': label }, text);
  holder.replaceChildren(canvas, element('div', { className: 'zoom' },
    button('+', 'Zoom in', () => surface.call(zoom.scaleBy, 2)),
    button('−', 'Zoom out', () => surface.call(zoom.scaleBy, 0.5)),
    button('Fit', 'Show everything', () => surface.call(zoom.transform, d3.zoomIdentity))));

  surface.call(zoom.transform, viewOfTheBulk(places, size));

  const unlocated = network.places.length - places.length;
  return {
    note: `${unlocated ? `${figure(unlocated)} without a location left out. ` : ''}Outlines: Natural Earth`,
    show(next) {
      chosen = next;
      if (chosen?.at && inSight.length && !inSight.includes(chosen)) surface.call(zoom.translateTo, ...chosen.point);
      paint();
    },
  };
}
