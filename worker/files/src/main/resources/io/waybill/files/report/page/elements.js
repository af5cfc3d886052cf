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

const figure = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 15 }).format;
/** For drawings and sums made here. The tables have every digit. */
const roughly = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 9 }).format;

/** Never rounds to 100% what is not full, nor to 0% what is not empty. */
function percent(share) {
  const rounded = share > 0 && share < 1 ? Math.min(99.9, Math.max(0.1, 100 * share)) : 100 * share;
  return `${Number(rounded.toFixed(1))}%`;
}

function shortened(name, length) {
  const letters = [...name];
  return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : name;
}
