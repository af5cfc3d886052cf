// How numbers are written.

/** Returns a format that gives stand-ins such as 1e32 an exponent in place of their zeros. */
function numberFormat(options) {
  const plain = new Intl.NumberFormat('en-US', options).format;
  return value => (Math.abs(value) >= 1e18 || (value !== 0 && Math.abs(value) < 1e-9) ? value.toExponential() : plain(value || 0));
}

export const figure = numberFormat({ maximumSignificantDigits: 15 });
/** For drawings and sums made here. The tables have every digit. */
export const roughly = numberFormat({ maximumSignificantDigits: 9 });

/** Never rounds to 100% what is not full, nor to 0% what is not empty. */
export function percent(share) {
  const rounded = share > 0 && share < 1 ? Math.min(99.9, Math.max(0.1, 100 * share)) : 100 * share;
  return `${Number(rounded.toFixed(1))}%`;
}

export function counted(count, noun) {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Gives a column's numbers equally many decimals, where a few will do for all without rounding. */
export function columnFormat(values, signed) {
  const fits = places => values.every(value => value === null || Number(value.toFixed(places)) === value);
  const places = [0, 2, 3, 4, 5, 6].find(fits);
  const digits = places === undefined ? { maximumSignificantDigits: 15 } : { minimumFractionDigits: places, maximumFractionDigits: places };
  return numberFormat({ ...digits, signDisplay: signed ? 'exceptZero' : 'auto' });
}
