// Reads the lanes from the tables: each once, with all its products together.

/** Returns some columns of a table, by their headings. A column that was empty and so left out gives null. */
export function rowsOf(tables, title, ...headings) {
  const table = tables.find(it => it.title === title);
  const columns = headings.map(heading => table?.columns.findIndex(column => column.heading === heading));
  return table?.rows.map(row => columns.map(column => row[column] ?? null)) ?? [];
}

/** A lane that only the previous plan uses has the quantity 0. `change` is one of CHANGES, or null. */
export function readLanes({ tables, senders, receivers }) {
  const lanes = new Map();
  const carriers = new Map();
  function laneOf([from, to, carrier]) {
    const pair = `${from}\n${to}`;
    const key = carrier === null ? pair : `${pair}\n${carrier}`;
    if (!lanes.has(key)) {
      // Its rank is its place among the carriers of its pair.
      const rank = carriers.get(pair) ?? 0;
      carriers.set(pair, rank + 1);
      lanes.set(key, { from: senders.get(from), to: receivers.get(to), carrier, rank, quantity: 0, cost: 0, then: 0, now: 0, gained: 0 });
    }
    return lanes.get(key);
  }
  function add(title, headings, names) {
    for (const row of rowsOf(tables, title, 'From', 'To', 'Carrier', ...headings)) {
      const lane = laneOf(row);
      names.forEach((name, i) => { lane[name] = lane[name] ? decimal(lane[name] + row[3 + i]) : row[3 + i]; });
    }
  }

  add('Shipments', ['Quantity', 'Amount'], ['quantity', 'cost']);
  add('Changes', ['Before', 'After'], ['then', 'now']);
  add('Trucks', ['Trucks', 'Fill', 'Amount'], ['trucks', 'fill', 'truckCost']);
  for (const row of rowsOf(tables, 'Changes', 'From', 'To', 'Carrier', 'Change')) laneOf(row).gained += Math.max(0, row[3]);
  for (const lane of lanes.values()) {
    lane.before = lane.then === lane.now ? lane.quantity : decimal(lane.quantity - lane.now + lane.then);
    lane.change = changeOf(lane);
  }
  return [...lanes.values()];
}

/** Returns the size of a lane's change. */
export function shift(lane) {
  return Math.abs(lane.quantity - lane.before) || lane.gained;
}

function changeOf({ before, quantity, gained }) {
  if (before === quantity) return gained > 0 ? 'swapped' : null;
  if (quantity > before) return before === 0 ? 'new' : 'grown';
  return quantity === 0 ? 'dropped' : 'shrunk';
}

/** Takes the noise of binary arithmetic off a sum. */
function decimal(sum) {
  return Number(sum.toPrecision(15));
}
