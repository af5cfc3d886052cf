// Users' text enters the page only as text nodes, made here, by d3's text() or on a canvas.

/** Makes an element. Properties named aria-*, data-*, role or style become attributes. */
export function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (/^(aria-|data-|role$|style$)/.test(name)) made.setAttribute(name, value);
    else made[name] = value;
  }
  return fill(made, ...children);
}

/** Replaces an element's children. Lists are flattened, and what is false or absent is left out. */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return parent;
}

/** Makes a button that chooses a place, and by which the focus can find its way back. */
export function placeButton(place, choose, properties, ...children) {
  return element('button', { ...properties, 'data-place': place.number, onclick: () => choose(place) }, ...children);
}

export function fontOf(weight, pixels) {
  return `${weight} ${pixels}px ${getComputedStyle(document.body).fontFamily}`;
}
