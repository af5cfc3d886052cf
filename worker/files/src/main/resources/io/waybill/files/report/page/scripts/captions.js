// What the map writes: names and its scale.
import { fontOf } from './elements.js';
import { figure } from './figures.js';
import { labelsOf } from './labels.js';

const LONGEST_NAME = 26;

/** Names places in their order, each on the first side where it covers no name and no other of them. */
export function paintNames(pen, places, chosen, [width, height]) {
  const reach = place => (place === chosen ? Math.max(9, place.radius + 7) : place.radius);
  const taken = places.map(({ x, y, radius }) => [x - radius, y - radius, 2 * radius, 2 * radius]);
  const isInside = ([x, y, w, h]) => x > 0 && y > 0 && x + w < width && y + h < height;
  const isFree = ([x, y, w, h]) => taken.every(([x2, y2, w2, h2]) => x > x2 + w2 || x2 > x + w || y > y2 + h2 || y2 > y + h);
  const [minorFont, majorFont] = [fontOf(400, 11), fontOf(650, 12)];
  Object.assign(pen, { globalAlpha: 1, textBaseline: 'middle', lineJoin: 'round', lineWidth: 3, strokeStyle: '#ffffffd9' });
  for (const [place, label] of labelsOf(places, text => text.length <= LONGEST_NAME)) {
    const isDue = place === chosen || place.state === 'lost';
    const minor = !isDue && (place.kind === 'destination' || place.state === 'closed');
    const name = place.state === 'lost' ? `${label} (lost)` : label;
    pen.font = minor ? minorFont : majorFont;
    const [w, h, gap] = [pen.measureText(name).width, 13, reach(place) + (minor ? 4 : 6)];
    const sides = [[gap, -h / 2], [-gap - w, -h / 2]];
    if (minor && place.inbound[0]?.from.x > place.x) sides.reverse(); // Away from its lane.
    const boxes = [...sides, [-w / 2, -gap - h], [-w / 2, gap]].map(([dx, dy]) => [place.x + dx, place.y + dy, w, h]).filter(isInside);
    const box = boxes.find(isFree) ?? (isDue && boxes[0]);
    if (box) {
      taken.push(box);
      pen.fillStyle = minor ? '#4a5668' : '#17212f';
      pen.strokeText(name, box[0], box[1] + h / 2);
      pen.fillText(name, box[0], box[1] + h / 2);
    }
  }
}

export function paintScale(pen, pixelsPerKm, height, unseen) {
  const km = d3.tickStep(0, 90 / pixelsPerKm, 1);
  Object.assign(pen, { globalAlpha: 1, fillStyle: '#5c6879', font: fontOf(400, 11) });
  pen.fillRect(14, height - 13, km * pixelsPerKm, 1.5);
  pen.fillText(`${figure(km)} km${unseen ? ` · ${figure(unseen)} out of sight` : ''}`, 14, height - 22);
}
