// Shortens names so that they can still be told apart.

/** Returns each item's label. `fits(text, item)` says whether a text is short enough for it. */
export function labelsOf(items, fits) {
  const labels = new Map();
  function label(group, skipped) {
    for (const item of group) {
      labels.set(item, cut(item.name, skipped, text => fits(text, item)));
    }
    for (const alike of twins(group)) {
      const shared = sharedStart(alike.map(item => item.name));
      const word = alike[0].name.lastIndexOf(' ', shared) + 1;
      const next = word > skipped ? word : shared;
      if (next > skipped) label(alike, next);
    }
  }

  /** Returns the groups of other names that would read the same at the length of the shortest. */
  function twins(group) {
    const ends = item => labels.get(item).match(/^(…?[^…]*)…?(.*)$/).slice(1);
    const shortened = group.filter(item => !item.name.endsWith(labels.get(item).replace(/^…/, '')));
    const [head, tail] = [0, 1].map(end => d3.min(shortened, item => ends(item)[end].length));
    const key = item => ends(item)[0].slice(0, head) + (tail ? ends(item)[1].slice(-tail) : '');
    return [...d3.group(shortened, key).values()].filter(alike => alike.some(item => item.name !== alike[0].name));
  }

  label(items, 0);
  return labels;
}

/** Leaves out a name's first characters, and then as much of its middle as it must. */
function cut(name, skipped, fits) {
  const lead = skipped > 0 ? '…' : '';
  const letters = [...name.slice(skipped)];
  const keeping = count => (count >= letters.length ? lead + letters.join('')
    : `${lead}${letters.slice(0, Math.ceil(0.6 * count)).join('')}…${letters.slice(letters.length - Math.floor(0.4 * count)).join('')}`);
  let count = Math.min(letters.length, 80);
  while (count > 3 && !fits(keeping(count))) count--;
  return keeping(count);
}

function sharedStart(names) {
  const [first, last] = d3.extent(names);
  let length = 0;
  while (length < first.length && first[length] === last[length]) length++;
  return length;
}
