// What the map paints over the outlines. Places have x and y in pixels.

const FADED = 0.16;

/** Paints lanes as arcs, so that the two directions of a pair, and its carriers, stay apart. */
function paintLanes(pen, lanes, widthOf, alpha) {
  pen.lineCap = 'round';
  for (const lane of lanes) {
    const { from, to } = lane;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const trunk = to.kind === 'depot';
    const bend = (trunk ? 0.16 : 0.07) + 0.14 * Math.min(4, lane.rank);
    const [x, y] = [from.x + dx / 2, from.y + dy / 2];
    pen.globalAlpha = alpha;
    pen.strokeStyle = pen.fillStyle = trunk ? INK : from.colour;
    pen.lineWidth = widthOf(lane);
    pen.beginPath();
    pen.moveTo(from.x, from.y);
    pen.quadraticCurveTo(x + dy * bend, y - dx * bend, to.x, to.y);
    pen.stroke();
    if (trunk && Math.hypot(dx, dy) > 50) {
      pen.globalAlpha = Math.min(1, alpha * 1.4);
      paintArrow(pen, x + dy * bend / 2, y - dx * bend / 2, Math.atan2(dy, dx), 3 + pen.lineWidth * 0.8);
    }
  }
}

function paintArrow(pen, x, y, angle, size) {
  pen.beginPath();
  for (const turn of [0, 2.2, -2.2]) pen.lineTo(x + size * Math.cos(angle + turn), y + size * Math.sin(angle + turn));
  pen.fill();
}

/** Paints discs, of which the unmet share is red. Specks are squares, which cost far less. */
function paintDestinations(pen, places, alpha) {
  pen.globalAlpha = alpha;
  pen.strokeStyle = '#fff';
  pen.lineWidth = 1;
  for (const place of places) {
    const { x, y, radius } = place;
    const unmet = unmetShare(place);
    if (radius < 2.5) {
      pen.fillStyle = unmet > 0.5 ? UNMET : place.colour;
      pen.fillRect(x - radius * 0.8, y - radius * 0.8, radius * 1.6, radius * 1.6);
      continue;
    }
    pen.fillStyle = place.colour;
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
    if (unmet > 0) {
      pen.fillStyle = UNMET;
      pen.beginPath();
      pen.moveTo(x, y);
      pen.arc(x, y, radius - 0.5, -Math.PI / 2, (2 * unmet - 0.5) * Math.PI);
      pen.fill();
    }
  }
}

/** Paints origins as squares and depots as diamonds. */
function paintSources(pen, places, alpha) {
  pen.globalAlpha = alpha;
  for (const { x, y, radius, kind, colour } of places) {
    const side = radius * 1.5;
    pen.save();
    pen.translate(x, y);
    if (kind === 'depot') pen.rotate(Math.PI / 4);
    for (const [fill, rim] of [[INK, radius / 3], ['#fff', radius / 5], [colour, 0]]) {
      pen.fillStyle = fill;
      pen.fillRect(-side / 2 - rim, -side / 2 - rim, side + 2 * rim, side + 2 * rim);
    }
    pen.restore();
  }
}

/** Names places in their order, each on the first side where it covers no name and no obstacle. */
function paintNames(pen, places, obstacles, [width, height]) {
  const taken = obstacles.map(({ x, y, radius }) => [x - radius, y - radius, 2 * radius, 2 * radius]);
  const isFree = ([x, y, w, h]) => x > 0 && y > 0 && x + w < width && y + h < height
    && taken.every(([x2, y2, w2, h2]) => x > x2 + w2 || x2 > x + w || y > y2 + h2 || y2 > y + h);
  const family = getComputedStyle(document.body).fontFamily;
  Object.assign(pen, { globalAlpha: 1, textBaseline: 'middle', lineJoin: 'round', lineWidth: 3, strokeStyle: '#ffffffd9' });
  for (const place of places) {
    const minor = place.kind === 'destination';
    pen.font = `${minor ? '400 11px' : '650 12px'} ${family}`;
    const name = shortened(place.name, 26);
    const [w, h, gap] = [pen.measureText(name).width, 13, place.radius + (minor ? 3 : 6)];
    const sides = [[gap, -h / 2], [-gap - w, -h / 2]];
    if (minor && place.inbound[0]?.from.x > place.x) sides.reverse(); // Away from its lane.
    const box = [...sides, [-w / 2, -gap - h], [-w / 2, gap]]
      .map(([dx, dy]) => [place.x + dx, place.y + dy, w, h]).find(isFree);
    if (box) {
      taken.push(box);
      pen.fillStyle = minor ? '#4a5668' : '#17212f';
      pen.strokeText(name, box[0], box[1] + h / 2);
      pen.fillText(name, box[0], box[1] + h / 2);
    }
  }
}

function paintScale(pen, pixelsPerKm, height, unseen) {
  const km = d3.tickStep(0, 90 / pixelsPerKm, 1);
  Object.assign(pen, { globalAlpha: 1, fillStyle: '#5c6879', font: `11px ${getComputedStyle(document.body).fontFamily}` });
  pen.fillRect(14, height - 13, km * pixelsPerKm, 1.5);
  pen.fillText(`${figure(km)} km${unseen ? ` · ${figure(unseen)} out of sight` : ''}`, 14, height - 22);
}
