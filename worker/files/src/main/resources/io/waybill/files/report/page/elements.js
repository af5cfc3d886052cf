// Users' text enters the page only as text nodes, made here, by d3's text() or on a canvas.

/** Makes an element. Properties named aria-*, role or style become attributes. */
function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (/^(aria-|role$|style$)/.test(name)) made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.flat().filter(child => child || child === 0));
  return made;
}

/** Returns a format that gives stand-ins such as 1e30 an exponent in place of their zeros. */
function numberFormat(options) {
  const plain = new Intl.NumberFormat('en-US', options).format;
  return value => (Math.abs(value) >= 1e18 || (value !== 0 && Math.abs(value) < 1e-9) ? value.toExponential() : plain(value || 0));
}

const figure = numberFormat({ maximumSignificantDigits: 15 });
/** For drawings and sums made here. The tables have every digit. */
const roughly = numberFormat({ maximumSignificantDigits: 9 });

/** Never rounds to 100% what is not full, nor to 0% what is not empty. */
function percent(share) {
  const rounded = share > 0 && share < 1 ? Math.min(99.9, Math.max(0.1, 100 * share)) : 100 * share;
  return `${Number(rounded.toFixed(1))}%`;
}

function shortened(name, length) {
  const letters = [...name];
  return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : name;
}
