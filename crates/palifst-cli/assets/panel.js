// All that is known about the selected word.

import { Refusal, ask } from "./api.js";
import { derivationView } from "./derivation.js";
import { button, byId, el, fold } from "./dom.js";
import { briefGloss, briefGrammar, hasOwnGloss, partsOf, ruleNote, share, wordLink } from "./grammar.js";
import { answerScript } from "./settings.js";
import { tableView } from "./tables.js";

/** @import {Derivation, Junction, Reading, TokenDetails, Word} from "./api.js" */

/** After the first two, readings less likely than this are folded away. */
const WORTH_SHOWING = 0.02;
const [panel, content] = [byId("panel", HTMLElement), byId("details", HTMLElement)];

/** Opens the panel for a word that is on its way. Until then the last word's readings cannot be chosen. */
export function expect() {
  panel.classList.add("open");
  content.inert = true;
}

export function close() {
  panel.classList.remove("open");
  content.replaceChildren();
}

/**
 * @param {TokenDetails} token
 * @param {(reading: Reading) => unknown} choose
 * @param {AbortSignal} signal
 */
export async function open(token, choose, signal) {
  const words = token.reading?.words ?? [];
  const derivations = (await Promise.all(words.map((word) => derivationsOf(word, signal)))).flat();
  const view = el(
    "div",
    el("h2", token.form),
    words.map(headword),
    token.reading?.source === "guess" && el("p.note", "The lexicon lacks this word, so its reading is a guess."),
    section("Readings", readingsView(token, choose)),
    section("Sandhi", token.sandhi.length ? [el("ul.rules", token.sandhi.map(junctionView))] : []),
    section("Inflection", token.tables.map(tableView)),
    section(
      "Derivation",
      derivations.map((derivation) => derivationView(derivation, false)),
    ),
  );
  if (content.querySelector("h2")?.textContent !== token.form) panel.scrollTop = 0;
  content.replaceChildren(view);
  content.inert = false;
}

/** @param {number} number from 1 */
export function chooseNumber(number) {
  const reading = content.querySelectorAll("button.reading")[number - 1];
  if (reading instanceof HTMLElement && !content.inert) reading.click();
}

/**
 * @param {string} title
 * @param {HTMLElement[]} parts
 */
function section(title, parts) {
  return parts.length > 0 && el(`section.${title.toLowerCase()}-section`, el("h3", title), parts);
}

/** @param {Word} word */
function headword(word) {
  const members = word.members.flatMap(({ lemma, gloss }) => [el("dt", wordLink("generate", lemma)), el("dd", gloss)]);
  return el(
    "div.headword",
    wordLink("generate", word.lemma),
    el("span.note", word.class, word.base && `, from ${word.base}`),
    hasOwnGloss(word) && el("p", word.gloss),
    members.length > 0 && el("dl.members", members),
  );
}

/**
 * @param {TokenDetails} token
 * @param {(reading: Reading) => unknown} choose
 */
function readingsView({ readings, reading: chosen }, choose) {
  const usualParts = partsOf(readings[0]);
  const views = readings.map((reading, index) => {
    const text = readingView(reading, partsOf(reading) !== usualParts);
    const view = button(
      "button.reading",
      () => choose(reading),
      el("kbd", `${index + 1}`),
      text,
      share(reading.probability),
    );
    view.ariaPressed = String(reading.id === chosen?.id);
    return view;
  });
  const inView = Math.max(2, readings.filter(({ probability }) => probability >= WORTH_SHOWING).length);
  if (views.length <= inView + 1) return views;
  const rest = views.splice(inView);
  return [
    ...views,
    fold(
      `${rest.length} more`,
      rest.some((view) => view.ariaPressed === "true"),
      ...rest,
    ),
  ];
}

/**
 * @param {Reading} reading
 * @param {boolean} withParts
 */
function readingView(reading, withParts) {
  const { words, source } = reading;
  const meaning = [withParts && partsOf(reading), source === "guess" ? "a guess" : words.map(briefGloss).join(" + ")];
  return el(
    "span",
    el("span.word", words.map((word) => word.lemma).join(" + ")),
    el("span.note", " ", meaning.filter(Boolean).join(": ")),
    el("span.line", words.map((word) => [word.class, briefGrammar(word)].filter(Boolean).join(", ")).join(" + ")),
  );
}

/** @param {Junction} junction */
function junctionView(junction) {
  return el("li", el("span.word", `${junction.left} + ${junction.right}`), ruleNote(junction));
}

/**
 * The derivations of a word's form that agree with its reading. A pack may have no rules for any.
 * @param {Word} word
 * @param {AbortSignal} signal
 * @returns {Promise<Derivation[]>}
 */
async function derivationsOf(word, signal) {
  const feats = new Map(word.feats.split("|").map((feature) => [feature.split("=")[0], feature]));
  const agrees = (/** @type {Derivation} */ { feats: features }) => {
    const shared = features.split("|").filter((feature) => feats.has(feature.split("=")[0]));
    const isSameKind = features.includes("Person=") === feats.has("Person");
    return isSameKind && shared.length > 0 && shared.every((feature) => feats.get(feature.split("=")[0]) === feature);
  };
  try {
    return (
      await ask("derive", { word: word.form, script: answerScript(), to_script: null }, signal)
    ).derivations.filter(agrees);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
