// Drawing the passage. A long one is drawn in pieces, as the reader gets to them.

import { isSamePlace } from "./corrections.js";
import { byId, el } from "./dom.js";
import { standing } from "./grammar.js";
import { idOf, sentenceView } from "./interlinear.js";

/** @import {Place, Sentence} from "./api.js" */

const TOKENS_AT_ONCE = 1500;
const [list, more] = [byId("passage", HTMLElement), byId("more", HTMLElement)];

/** @type {{sentences: Sentence[], corrections: Place[]}} */
let passage = { sentences: [], corrections: [] };

new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && showMore(), {
  rootMargin: "800px",
}).observe(more);

/** @param {typeof passage} next */
export function show(next) {
  passage = next;
  list.replaceChildren();
  showMore();
  list.querySelector("button")?.setAttribute("tabindex", "0");
  summarize();
}

export function showMore() {
  let next = list.children.length;
  for (let drawn = 0; next < passage.sentences.length && drawn < TOKENS_AT_ONCE; next++) {
    list.append(draw(next));
    drawn += passage.sentences[next].tokens.length;
  }
  more.hidden = next === passage.sentences.length;
}

/** @param {number} sentence */
export function redraw(sentence) {
  list.children[sentence].replaceWith(draw(sentence));
  summarize();
}

/** @param {number} sentence */
function draw(sentence) {
  return sentenceView(passage.sentences[sentence], sentence, isCorrected);
}

/** @param {Place} place */
function isCorrected(place) {
  return passage.corrections.some((correction) => isSamePlace(correction, place));
}

/** Every word that has a reading, drawn or not. */
export function words() {
  return passage.sentences.flatMap(({ tokens }, sentence) =>
    tokens.flatMap(({ reading }, token) =>
      reading ? [{ place: { sentence, token }, mark: standing(reading, isCorrected({ sentence, token })) }] : [],
    ),
  );
}

function summarize() {
  const marks = words().map((word) => word.mark);
  const tally = (/** @type {string} */ mark) => {
    const count = marks.filter((other) => other === mark).length;
    return count ? [el("span", `${count.toLocaleString("en")} `, el(`span.${mark}`, mark))] : [];
  };
  const total = el("span", `${marks.length.toLocaleString("en")} ${marks.length === 1 ? "word" : "words"}`);
  byId("summary", HTMLElement).replaceChildren(total, ...["doubtful", "guessed", "corrected"].flatMap(tally));
  byId("undo", HTMLElement).hidden = passage.corrections.length === 0;
  byId("passage-bar", HTMLElement).hidden = passage.sentences.length === 0;
}

/** The passage's one stop for the Tab key: the word that was selected last, or else the first. */
export function current() {
  const word = list.querySelector('[tabindex="0"]');
  return word instanceof HTMLElement ? word : null;
}

export function focus() {
  current()?.focus({ preventScroll: true });
}

/** @param {Place} place */
export function select(place) {
  while (list.children.length <= place.sentence) showMore();
  current()?.removeAttribute("aria-current");
  current()?.setAttribute("tabindex", "-1");
  const word = byId(idOf(place), HTMLElement);
  word.tabIndex = 0;
  word.ariaCurrent = "true";
  focus();
  word.scrollIntoView({ block: "nearest" });
}

export function deselect() {
  current()?.removeAttribute("aria-current");
  focus();
}
