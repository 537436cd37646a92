// The word tools. A question lives in the address, so it can be bookmarked and gone back to.

import { Latest, ask } from "./api.js";
import { derivationView } from "./derivation.js";
import { attempt, byId, el, joined } from "./dom.js";
import { EXAMPLE_WORDS } from "./examples.js";
import { ruleNote, share, wordLink } from "./grammar.js";
import { settings } from "./settings.js";
import { tableView } from "./tables.js";

/** @import {Derivation, Rule, Table} from "./api.js" */
/**
 * @typedef {{lemma: string, upos: string, description: string, gloss: string, source: string, prefix: string, stem: string, ending: string, parts: string[]}} Analysis
 * @typedef {{parts: {text: string, analyses: Analysis[], junction: Rule | null}[], confidence: number, guess: boolean}} Split
 * @typedef {{form: string, junctions: (Rule | null)[]}} Merge
 * @typedef {(endpoint: string, fields: object) => Promise<any>} Send
 * @typedef {{hint: string, answer: (word: string, send: Send) => Promise<HTMLElement[]>}} Tool
 */

const MOST_WORDS = 50;
const [form, input, results] = [
  byId("tools-form", HTMLFormElement),
  byId("words", HTMLInputElement),
  byId("results", HTMLElement),
];
const asking = new Latest();

/** @type {Record<string, Tool>} */
const TOOLS = {
  analyze: {
    hint: "Every reading of each word. Narrow the class with word:noun or word:verb.",
    answer: async (word, send) => analysesView((await send("analyze", { word })).analyses),
  },
  lemmatize: {
    hint: "The dictionary forms of each word, the likeliest first.",
    answer: async (word, send) => list((await send("lemmatize", { word })).lemmas.map(lemmaView)),
  },
  stem: {
    hint: "Each word without its endings: a key that all its forms share.",
    answer: async (word, send) => [el("p.word", (await send("stem", { word })).stem)],
  },
  generate: {
    hint: "The tables of each lemma, listed or not. Rare forms are in brackets.",
    answer: async (word, send) => /** @type {Table[]} */ ((await send("tables", { word })).tables).map(tableView),
  },
  split: {
    hint: "The words and compound members that each word joins, with the sandhi rules.",
    answer: async (word, send) => list((await send("split", { word })).splits.map(splitView)),
  },
  merge: {
    hint: "Two or more words joined by the sandhi rules.",
    answer: async (word, send) => list((await send("merge", { word })).merges.map(mergeView)),
  },
  derive: {
    hint: "How the grammarians’ rules make a form, or all the forms of a root.",
    answer: async (word, send) => {
      /** @type {(fields: object) => Promise<Derivation[]>} */
      const derive = async (fields) => (await send("derive", { ...fields, to_script: null })).derivations;
      const [ofForm, ofRoot] = await Promise.all([derive({ word }), derive({ root: word })]);
      return [...ofForm, ...ofRoot].map((derivation) => derivationView(derivation, derivation === ofForm[0]));
    },
  },
};

const operation = () => /** @type {RadioNodeList} */ (form.elements.namedItem("operation"));

export function setUp() {
  const choices = Object.keys(TOOLS).map((value, index) => {
    const radio = Object.assign(el("input"), { type: "radio", name: "operation", value, checked: index === 0 });
    return el("label", radio, value[0].toUpperCase() + value.slice(1));
  });
  byId("operations", HTMLElement).append(...choices);
  byId("operations", HTMLElement).addEventListener("change", () => form.requestSubmit());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const fragment = `#words?${new URLSearchParams({ [operation().value]: input.value })}`;
    if (fragment !== location.hash) history.pushState(null, "", fragment);
    attempt(() => follow(fragment));
  });
}

/**
 * Answers the question in a fragment such as `#words?split=ajjuposatho`, or else the last one.
 * @param {string} fragment
 */
export async function follow(fragment) {
  const parameters = new URLSearchParams(fragment.split("?")[1]);
  const [[asked], script] = [parameters, parameters.get("script")];
  if (asked && Object.hasOwn(TOOLS, asked[0])) [operation().value, input.value] = asked;
  const [name, line, signal] = [operation().value, input.value.trim(), asking.restart()];
  byId("hint", HTMLElement).textContent = TOOLS[name].hint;
  input.placeholder = EXAMPLE_WORDS[settings.language.code]?.[name] ?? "";
  if (!form.contains(document.activeElement) && !line) input.focus();

  const words = (name === "merge" ? [line] : line.split(/\s+/)).filter(Boolean);
  /** @type {Send} */
  const send = (endpoint, fields) => ask(endpoint, { ...fields, ...(script && { script }) }, signal);
  const card = async (/** @type {string} */ word) => {
    const answers = await TOOLS[name].answer(word, send);
    return el("section", el("h2", word), answers.length ? answers : el("p.note", "Nothing was found."));
  };
  results.replaceChildren();
  if (words.length > MOST_WORDS) throw new Error(`Give up to ${MOST_WORDS} words here. The Read view takes passages.`);
  results.append(...(await Promise.all(words.map(card))));
}

/** @param {HTMLElement[]} items */
function list(items) {
  return items.length ? [el("ul.answers", items)] : [];
}

/** @param {Analysis[]} analyses */
function analysesView(analyses) {
  /** @type {Map<string, Analysis[]>} */
  const byLemma = new Map();
  for (const analysis of analyses.filter(({ source }) => source !== "none")) {
    const key = [analysis.lemma, analysis.upos, analysis.gloss].join();
    byLemma.set(key, [...(byLemma.get(key) ?? []), analysis]);
  }
  const row = (/** @type {Analysis} */ { prefix, stem, ending, description }) =>
    description ? [el("dt.word", [prefix, stem, ending].filter(Boolean).join("-")), el("dd.note", description)] : [];
  const view = (/** @type {Analysis[]} */ readings) => {
    const { lemma, upos, gloss, source, parts } = readings[0];
    const note = [upos, parts.join(" + "), source === "guess" && "guess"].filter(Boolean).join(" · ");
    return el(
      "li",
      wordLink("generate", lemma),
      " ",
      el("span.note", note),
      el("p", gloss),
      el("dl.members", readings.flatMap(row)),
    );
  };
  return list([...byLemma.values()].map(view));
}

/** @param {{lemma: string, upos: string}} lemma */
function lemmaView({ lemma, upos }) {
  return el("li", wordLink("generate", lemma), " ", el("span.note", upos));
}

/** @param {Split} split */
function splitView({ parts, confidence, guess }) {
  const glosses = parts.map(({ analyses }) => analyses[0]?.gloss.split(/[;,]/)[0] || "?");
  return el(
    "li",
    share(confidence),
    joined(
      parts.map(({ text }) => wordLink("analyze", text)),
      " + ",
    ),
    guess ? el("span.note", " guess") : el("p", glosses.join(" + ")),
    parts.map(({ junction }) => junction && el("p", ruleNote(junction))),
  );
}

/** @param {Merge} merge */
function mergeView({ form, junctions }) {
  return el(
    "li",
    el("span.word", form),
    junctions.map((rule) => rule && el("p", ruleNote(rule))),
  );
}
