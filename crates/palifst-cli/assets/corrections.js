// The readings that the user has chosen in place of the tagger's.

/** @import {Place, Sentence} from "./api.js" */
/** @typedef {Place & {reading: string, text: string}} Correction `text` is that of its sentence. */

/**
 * @param {Place} a
 * @param {Place} b
 */
export function isSamePlace(a, b) {
  return a.sentence === b.sentence && a.token === b.token;
}

/**
 * Corrections as the API takes them.
 * @param {Correction[]} corrections
 */
export function asChoices(corrections) {
  return corrections.map(({ sentence, token, reading }) => ({ sentence, token, reading }));
}

/**
 * Moves corrections to where their sentences stand after an edit. Those of changed sentences go.
 * @param {Correction[]} corrections
 * @param {Sentence[]} sentences
 * @returns {Correction[]}
 */
export function carryOver(corrections, sentences) {
  return corrections.flatMap((correction) => {
    const same = [...sentences.keys()].filter((index) => sentences[index].text === correction.text);
    same.sort((a, b) => Math.abs(a - correction.sentence) - Math.abs(b - correction.sentence));
    return same.slice(0, 1).map((sentence) => ({ ...correction, sentence }));
  });
}
