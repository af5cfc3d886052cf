// Finds names as people type them: in any case, without accents, and with any punctuation.

/** The letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN_LETTERS = { ł: 'l', ø: 'o', đ: 'd', ð: 'd', ħ: 'h', ı: 'i', ŧ: 't', ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th' };
const foldedTexts = new Map();

/** Returns the words of some texts, with a space before and after each. */
export function searchable(...texts) {
  return ` ${texts.map(folded).join('')}`;
}

function folded(text) {
  if (!foldedTexts.has(text)) {
    const plain = text.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '').replace(/[^ -~]/g, letter => PLAIN_LETTERS[letter] ?? letter);
    // Köln is also written Koeln, and a number is a word of its own.
    const words = plain.replace(/([aou])e/g, '$1').replace(/\d+/g, ' $& ');
    foldedTexts.set(text, `${words} `.replace(/[\p{P}\s]+/gu, ' ').trimStart());
  }
  return foldedTexts.get(text);
}

/**
 * Returns a test of searchable texts, or null for an empty query. It is the strictest that any of `texts()` passes:
 * the query's whole words in their order; the same with the last one only begun; or its words anywhere.
 */
export function matcher(query, texts) {
  const phrase = searchable(query);
  if (!phrase.trim()) return null;
  const begun = phrase.trimEnd();
  const words = phrase.trim().split(' ').map(word => (/^\d+$/.test(word) ? ` ${word} ` : word));
  const all = texts();
  return [text => text.includes(phrase), text => text.includes(begun)].find(test => all.some(test))
    ?? (text => words.every(word => text.includes(word)));
}
