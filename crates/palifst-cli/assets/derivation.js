// A form derived from its root, rule by rule.

import { el, fold } from "./dom.js";

/** @import {Derivation, Step} from "./api.js" */

/** In the order in which grammars name them. */
const FEATURES = ["Tense", "Mood", "Voice", "VerbForm", "Person", "Gender", "Case", "Number"];

/** @type {Record<string, string>} */
const OUTCOMES = {
  declined: "option not taken",
  assumed: "applied for now",
  withheld: "left out for now",
  confirmed: "the condition holds",
  refuted: "the condition fails",
};

/**
 * @param {Derivation} derivation
 * @param {boolean} isOpen
 */
export function derivationView({ form, root, gloss, feats, start, steps }, isOpen) {
  const values = Object.fromEntries(feats.split("|").map((feature) => feature.split("=")));
  const grammar = FEATURES.map((name) => values[name])
    .filter((value) => value && value !== "Fin")
    .join(" ")
    .toLowerCase();
  const title = [el("span.word", form), ` from ${root} ‘${gloss}’ · ${grammar}`];
  const first = el("tr", el("th", "start"), el("td", el("span.word", start)));
  return el("div.derivation", fold(title, isOpen, el("table", first, rows(steps, start))));
}

/**
 * A step shows the state only if it changed it.
 * @param {Step[]} steps
 * @param {string} start
 * @returns {HTMLElement[]}
 */
function rows(steps, start) {
  return steps.map((step, index) => {
    const outcome = step.blocked_by ? `blocked by ${step.blocked_by}` : OUTCOMES[step.outcome];
    const cell = el(
      "td",
      step.state !== (steps[index - 1]?.state ?? start) && el("span.word", step.state),
      el("span.note", outcome && el("span.outcome", `${outcome}: `), step.explanation, " ", el("i", step.wording)),
      step.dropped.length > 0 && el("table", el("caption", "The path that was dropped"), rows(step.dropped, "")),
    );
    return el("tr", el("th", step.rule), cell);
  });
}
