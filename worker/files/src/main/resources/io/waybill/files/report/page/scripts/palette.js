// What colours mean.

export const INK = '#27344a';
export const IDLE = '#97a1b0';
export const UNMET = '#d92d2d';

/** The colours of origins and depots, by the numbers that `Colours` gives. No red: that is for unmet demand. */
export const PALETTE = [
  '#2f6fde', '#12a594', '#ee9a1c', '#8b5cd6', '#62a82b', '#1cb0dc', '#a8763a',
  '#cf6bc0', '#5a6ba8', '#b5ab12', '#1d6b4a', '#8fa8f5', '#6b2f8f', '#0f6f8c',
];

/**
 * How a lane can differ from the previous plan; a swapped one carries as much, but of other products.
 * Those that lose anything are dashed, for readers who see no colour.
 */
export const CHANGES = {
  new: { colour: '#0a8f4f', dashes: [] },
  grown: { colour: '#1f5fe0', dashes: [] },
  swapped: { colour: '#00a3b4', dashes: [14, 3] },
  shrunk: { colour: '#e08600', dashes: [9, 5] },
  dropped: { colour: '#a0259b', dashes: [3, 4] },
};
