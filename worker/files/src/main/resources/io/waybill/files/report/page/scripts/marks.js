// The lanes and places that the map paints over its outlines. Places have x and y in pixels.
import { unmetShare } from './network.js';
import { IDLE, INK, UNMET } from './palette.js';

/** A smaller destination is a square, which costs far less to paint than a disc. */
const SPECK = 2.5;
const speckColour = d3.scaleQuantize([0, 1], ['#f0655d', '#e4463f', UNMET, '#a81616']);

/** Paints lanes as arcs, so that the two directions of a pair, and its carriers, stay apart. */
export function paintLanes(pen, lanes, styleOf) {
  for (const lane of lanes) {
    const { from, to } = lane;
    const { colour, width, alpha, dashes = [] } = styleOf(lane);
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const trunk = to.kind === 'depot';
    const bend = (trunk ? 0.16 : 0.07) + 0.14 * Math.min(4, lane.rank);
    const [x, y] = [from.x + dx / 2, from.y + dy / 2];
    const length = Math.hypot(dx, dy);
    Object.assign(pen, { globalAlpha: alpha, strokeStyle: colour, fillStyle: colour, lineWidth: width });
    // Dashes are worked out for the whole arc, which far zoomed in is mostly out of sight.
    pen.setLineDash(dashes.map(dash => dash * Math.max(1, length / 3000)));
    pen.beginPath();
    pen.moveTo(from.x, from.y);
    pen.quadraticCurveTo(x + dy * bend, y - dx * bend, to.x, to.y);
    pen.stroke();
    if (trunk && length > 50) {
      pen.globalAlpha = Math.min(1, alpha * 1.4);
      paintArrow(pen, x + dy * bend / 2, y - dx * bend / 2, Math.atan2(dy, dx), 3 + width * 0.8);
    }
  }
  pen.setLineDash([]);
}

function paintArrow(pen, x, y, angle, size) {
  pen.beginPath();
  for (const turn of [0, 2.2, -2.2]) pen.lineTo(x + size * Math.cos(angle + turn), y + size * Math.sin(angle + turn));
  pen.fill();
}

/** Paints destinations, the short ones on top. However little one lacks, it shows red. */
export function paintDestinations(pen, places, alpha) {
  pen.globalAlpha = alpha;
  for (const place of [...places.filter(p => !unmetShare(p)), ...places.filter(unmetShare)]) {
    const { x, y, radius } = place;
    const unmet = unmetShare(place);
    if (radius < SPECK) {
      const half = unmet ? Math.max(1.3, radius * 0.8) : radius * 0.8;
      pen.fillStyle = unmet ? speckColour(unmet) : place.colour;
      pen.fillRect(x - half, y - half, 2 * half, 2 * half);
      continue;
    }
    Object.assign(pen, { fillStyle: place.colour, strokeStyle: unmet ? UNMET : '#fff', lineWidth: unmet ? 1.8 : 1 });
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
    if (unmet) {
      pen.fillStyle = UNMET;
      pen.beginPath();
      pen.moveTo(x, y);
      pen.arc(x, y, radius, -Math.PI / 2, (2 * unmet - 0.5) * Math.PI);
      pen.fill();
    }
  }
}

/** Paints origins as squares and depots as diamonds, the first on top: hollow if closed, and crossed out if lost. */
export function paintSources(pen, places, alpha) {
  pen.globalAlpha = alpha;
  for (const { x, y, radius, kind, colour, state } of [...places].reverse()) {
    const side = radius * 1.5;
    const squares = state === 'closed' ? [['#6b7686', 0], ['#fff', -Math.max(0.8, radius / 5)]]
      : [[state === 'lost' ? IDLE : INK, radius / 3], ['#fff', radius / 5], [colour, 0]];
    pen.save();
    pen.translate(x, y);
    if (kind === 'depot') pen.rotate(Math.PI / 4);
    for (const [fill, rim] of squares) {
      pen.fillStyle = fill;
      pen.fillRect(-side / 2 - rim, -side / 2 - rim, side + 2 * rim, side + 2 * rim);
    }
    pen.restore();
    if (state === 'lost') {
      const arm = radius + 3;
      outline(pen, new Path2D(`M${x - arm} ${y - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`));
    }
  }
}

/** Rings the chosen place, at a size that shows among thousands. */
export function paintMarker(pen, { x, y, radius }) {
  const ring = new Path2D();
  ring.arc(x, y, Math.max(9, radius + 7), 0, 2 * Math.PI);
  pen.globalAlpha = 1;
  outline(pen, ring);
}

function outline(pen, path) {
  for (const [strokeStyle, lineWidth] of [['#fff', 5.5], ['#000', 2.5]]) {
    Object.assign(pen, { strokeStyle, lineWidth }).stroke(path);
  }
}
