// Readings and rules in words.

import { el } from "./dom.js";
import { answerScript } from "./settings.js";

/** @import {Reading, Rule, Word} from "./api.js" */

/** A reading less likely than this is doubtful. */
const SURE = 0.8;
const UNSAID = /\b(finite|indicative|active)\b|\S+-(declension|conjugation|class)|\(\S+\)/g;
/** @type {Record<string, string>} */
const ORDINALS = { first: "1st", second: "2nd", third: "3rd" };

/**
 * @param {Reading} reading
 * @param {boolean} isCorrected
 * @returns {"corrected" | "guessed" | "doubtful" | ""}
 */
export function standing(reading, isCorrected) {
  if (isCorrected) return "corrected";
  if (reading.source === "guess") return "guessed";
  return reading.probability < SURE ? "doubtful" : "";
}

/**
 * A word's grammar without what goes without saying, or what its table shows.
 * @param {Word} word
 */
export function briefGrammar({ description }) {
  return description
    .replace(UNSAID, "")
    .replace(/(\w+) person/, (whole, ordinal) => ORDINALS[ordinal] ?? whole)
    .replace(/ +/g, " ")
    .trim();
}

/**
 * The first meaning of a word, or of each member if the compound has none of its own.
 * @param {Word} word
 */
export function briefGloss(word) {
  const parts = hasOwnGloss(word) ? [word] : word.members;
  return parts.map((part) => part.gloss.replace(/ \(.*?\)/g, "").split(/[;,]/)[0] || "?").join(" – ");
}

/** @param {Word} word */
export function hasOwnGloss(word) {
  return word.members.length === 0 || (word.gloss !== "" && word.gloss !== word.members.at(-1)?.gloss);
}

/**
 * A reading's parts, with a hyphen between members and a plus between words.
 * @param {Reading} reading
 */
export function partsOf(reading) {
  return reading.words.map((word) => word.members.map((member) => member.form).join("-") || word.form).join(" + ");
}

/** @param {number} probability */
export function share(probability) {
  return el("span.share", probability < 0.005 ? "<1%" : `${Math.round(100 * probability)}%`);
}

/**
 * `a + u → u · first vowel elided · Kaccāyana 12`
 * @param {Rule} rule
 */
export function ruleNote({ rewrite, rule, citation }) {
  const [before, after] = rewrite.replace(/[$^]/g, "").split(":");
  const change = `${before
    .split(" ")
    .map((side) => side || "…")
    .join(" + ")} → ${after || "∅"}`;
  return el("span.note", [change, rule.replaceAll("-", " "), citation].filter(Boolean).join(" · "));
}

/**
 * A word that links to a tool's answer for it.
 * @param {string} operation
 * @param {string} word
 */
export function wordLink(operation, word) {
  const link = el("a.word", word);
  link.setAttribute("href", `#words?${new URLSearchParams({ [operation]: word, script: answerScript() })}`);
  return link;
}
