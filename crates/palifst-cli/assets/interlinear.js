// A sentence as columns: each word with its parts above, and its lemma, gloss and grammar below.

import { el } from "./dom.js";
import { briefGloss, briefGrammar, partsOf, standing } from "./grammar.js";

/** @import {Place, Sentence, Token} from "./api.js" */
/** @typedef {{before: string, token: Token, index: number, after: string}} Column */

/** Grammar of more characters than this gets a wider column, so as to take no more lines than the rest. */
const LONG_GRAMMAR = 32;

/**
 * @param {Sentence} sentence
 * @param {number} number its index in the passage
 * @param {(place: Place) => boolean} isCorrected
 */
export function sentenceView(sentence, number, isCorrected) {
  const view = (/** @type {Column} */ column) => {
    const place = { sentence: number, token: column.index };
    return columnView(column, place, isCorrected(place));
  };
  return el("li", columns(sentence.tokens).map(view));
}

/**
 * Punctuation shares the column of the word that it touches.
 * @param {Token[]} tokens
 */
function columns(tokens) {
  /** @type {Column[]} */
  const found = [];
  tokens.forEach((token, index) => {
    const last = tokens[index - 1]?.space_after === "" ? found.at(-1) : undefined;
    if (last && token.kind === "punctuation") {
      last.after += token.form;
    } else if (last?.token.kind === "punctuation") {
      Object.assign(last, { before: last.token.form + last.after, token, index, after: "" });
    } else {
      found.push({ before: "", token, index, after: "" });
    }
  });
  return found;
}

/**
 * @param {Column} column
 * @param {Place} place
 * @param {boolean} isCorrected
 */
function columnView({ before, token: { form, reading }, after }, place, isCorrected) {
  if (!reading) return el("span.token", el("span.parts"), el("span.form", before, form, after));

  const mark = standing(reading, isCorrected);
  const parts = partsOf(reading);
  const grammar = reading.words.map((word) => briefGrammar(word) || word.class).join(" + ");
  const isAsWritten = parts === form.normalize().toLowerCase().replace(/[ṁŋ]/g, "ṃ");
  const view = el(
    "button.token",
    el("span.parts", !isAsWritten && parts),
    el("span.form", before, el(mark ? `span.${mark}` : "span", form), after),
    el("span.lemma", reading.words.map((word) => word.lemma).join(" + ")),
    el("span.gloss", reading.words.map(briefGloss).join(" + ")),
    el(grammar.length > LONG_GRAMMAR ? "span.grammar.long" : "span.grammar", grammar),
  );
  view.id = idOf(place);
  view.tabIndex = -1;
  if (mark) view.setAttribute("aria-description", mark);
  return view;
}

/** @param {Place} place */
export function idOf({ sentence, token }) {
  return `token-${sentence}-${token}`;
}

/**
 * @param {EventTarget | null} target
 * @returns {Place | undefined} that of the word which holds it
 */
export function placeOf(target) {
  const id = target instanceof Element ? target.closest("button.token")?.id : undefined;
  if (!id) return undefined;
  const [, sentence, token] = id.split("-").map(Number);
  return { sentence, token };
}
