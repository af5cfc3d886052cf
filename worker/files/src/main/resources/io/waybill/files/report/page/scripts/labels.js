// Shortens names so that they can still be told apart.

/** A name is cut between letters, but not within a number. */
const PIECES = /\d{1,9}|\P{M}\p{M}*/gu;
const MOST_REACH = 60;

/** Returns each item's label. `fits(text, item)` says whether a text is short enough for it. */
export function labelsOf(items, fits) {
  const names = items.map(item => item.name.match(PIECES) ?? []);
  return new Map(items.map((item, index) =>
    [item, fits(item.name, item) ? item.name : shortened(names[index], names, text => fits(text, item))]));
}

/** Keeps as much as fits round the name's start, and round each piece at which another name parts from it. */
function shortened(name, others, fits) {
  const forks = [...new Set([0, ...others.filter(other => other !== name).map(other => sharedLength(name, other))])];
  const distances = name.map((piece, at) => d3.min(forks, fork => (at < fork ? 1.5 * (fork - at) : at - fork)));
  const keeping = reach => {
    const isKept = at => at < 0 || at >= name.length || distances[at] <= reach;
    // An ellipsis is no shorter than one letter.
    return name.map((piece, at) => (isKept(at) || (isKept(at - 1) && isKept(at + 1)) ? piece : isKept(at - 1) ? '…' : '')).join('');
  };
  return keeping(d3.range(Math.min(MOST_REACH, name.length), 0, -0.5).find(reach => fits(keeping(reach))) ?? 0);
}

function sharedLength(name, other) {
  let length = 0;
  while (length < name.length && name[length] === other[length]) length++;
  return length;
}
