// Natural Earth's outlines, from TopoJSON to paths on a canvas.

let topology;

function readTopology() {
  const { arcs, objects, transform: { scale, translate } } = JSON.parse(document.getElementById('atlas').textContent);
  const lines = arcs.map(steps => {
    let [x, y] = [0, 0];
    return steps.map(([dx, dy]) => [(x += dx) * scale[0] + translate[0], (y += dy) * scale[1] + translate[1]]);
  });
  // Neighbouring arcs share an end point, and a negative index means an arc backwards.
  const ring = indexes => indexes.flatMap((index, i) =>
    (index < 0 ? [...lines[~index]].reverse() : lines[index]).slice(i > 0 ? 1 : 0));
  const polygons = layer => objects[layer].geometries.flatMap(g => (g.type === 'Polygon' ? [g.arcs] : g.arcs));
  const areas = layer => ({ type: 'MultiPolygon', coordinates: polygons(layer).map(rings => rings.map(ring)) });
  const borders = layer => {
    const uses = d3.rollup(polygons(layer).flat(2), all => all.length, index => (index < 0 ? ~index : index));
    return { type: 'MultiLineString', coordinates: lines.filter((line, index) => uses.get(index) > 1) };
  };
  return { land: areas('land'), lakes: areas('lakes'), countries: borders('countries'), states: borders('subunits') };
}

/** Returns a projection that shows all the points within a box, with little distortion. */
export function projectionFor(points, box) {
  const all = { type: 'MultiPoint', coordinates: points };
  const [longitude, latitude] = d3.geoCentroid(all).map(degrees => degrees || 0);
  const regional = points.every(point => d3.geoDistance(point, [longitude, latitude]) < 1);
  const projection = regional
    ? d3.geoAzimuthalEqualArea().rotate([-longitude, -latitude]).clipAngle(120)
    : d3.geoNaturalEarth1().rotate([-longitude, 0]);
  // A circle round the middle gives places that all coincide some extent.
  const middle = d3.geoCircle().center([longitude, latitude]).radius(0.02)();
  return projection.fitExtent(box, { type: 'GeometryCollection', geometries: [all, middle] });
}

/** Returns a function that paints the outlines at a zoom of k. */
export function outlinePainter(projection, pixelsPerKm) {
  const SEA = '#dbe7f1';
  const LAND = '#fbfaf6';
  topology ??= readTopology();
  const paths = {};
  for (const [layer, shape] of Object.entries(topology)) {
    paths[layer] = new Path2D();
    d3.geoPath(projection, paths[layer])(shape);
  }
  return (pen, k, [[left, top], [right, bottom]]) => {
    // The outlines are good to some 4 km: within a town they would put places in the sea.
    const tooClose = pixelsPerKm * k > 8;
    pen.fillStyle = tooClose ? LAND : SEA;
    pen.fillRect(left, top, right - left, bottom - top);
    if (tooClose) return;
    for (const [layer, fill, stroke, width] of [
      ['land', LAND, '#b7c7d6', 0.5], ['states', null, '#d8d4ca', 0.6],
      ['countries', null, '#b9b4a8', 0.9], ['lakes', SEA, '#c5d3e0', 0.4],
    ]) {
      if (fill) {
        pen.fillStyle = fill;
        pen.fill(paths[layer]);
      }
      pen.strokeStyle = stroke;
      pen.lineWidth = width / k;
      pen.stroke(paths[layer]);
    }
  };
}
