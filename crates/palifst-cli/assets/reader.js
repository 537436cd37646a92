// The reading view: the passage, the user's corrections, and which word is selected.

import { Latest, Refusal, ask, post } from "./api.js";
import { asChoices, carryOver, isSamePlace } from "./corrections.js";
import { attempt, button, byId } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import * as panel from "./panel.js";
import * as passage from "./passage.js";
import { placeOf } from "./interlinear.js";
import { recall, remember, settings } from "./settings.js";

/** @import {Place, Reading, Sentence, TokenDetails} from "./api.js" */
/** @import {Correction} from "./corrections.js" */

const input = byId("text", HTMLTextAreaElement);
const [tagging, selecting] = [new Latest(), new Latest()];

/**
 * The passage on show, which may be older than what is being typed.
 * @type {{text: string, sentences: Sentence[], corrections: Correction[]}}
 */
let shown = { text: "", sentences: [], corrections: [] };

export function setUp() {
  const form = byId("passage-form", HTMLFormElement);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(() => read(input.value, shown.corrections).then(passage.focus));
  });
  input.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
    if (key === "Enter" && (ctrlKey || metaKey)) form.requestSubmit();
  });
  /** @type {Record<string, (event: Event) => unknown>} */
  const clicks = {
    passage: (event) => select(placeOf(event.target)),
    close: deselect,
    more: passage.showMore,
    undo: undoAll,
    conllu: () => download("conllu"),
    csv: () => download("csv"),
  };
  for (const [id, action] of Object.entries(clicks)) {
    byId(id, HTMLElement).addEventListener("click", (event) => attempt(() => action(event)));
  }
}

/** Brings back the passage that was last read in this language. */
export function restore() {
  const { code, name } = settings.language;
  const example = (/** @type {[string, string]} */ [title, text]) =>
    button("button.link", () => read((input.value = text), shown.corrections), title);
  byId("examples", HTMLElement).replaceChildren(...Object.entries(EXAMPLES[code] ?? {}).map(example));
  input.lang = code;
  input.placeholder = `Paste ${name} here, in any of its scripts`;

  const { text, corrections } = recall(`${code}.passage`, { text: "", corrections: [] });
  input.value = text;
  show({ text, corrections, sentences: [] });
  return refresh();
}

export function refresh() {
  return read(shown.text, shown.corrections);
}

/**
 * @param {string} text
 * @param {Correction[]} earlier corrections, which are kept where their sentences are unchanged
 */
async function read(text, earlier) {
  const signal = tagging.restart();
  /** @type {(corrections: Correction[]) => Promise<Sentence[]>} */
  const tag = async (corrections) => (await ask("tag", { text, choices: asChoices(corrections) }, signal)).sentences;
  const view = byId("passage", HTMLElement);
  view.ariaBusy = "true";
  try {
    const sentences = await tag([]);
    const corrections = carryOver(earlier, sentences);
    const corrected = corrections.length ? await tag(corrections).catch(unlessRefused) : sentences;
    show({ text, sentences: corrected ?? sentences, corrections: corrected ? corrections : [] });
    if (!corrected)
      throw new Error("Your corrections are left out: with this script or pack, their readings do not exist.");
    save();
  } finally {
    if (!signal.aborted) view.ariaBusy = "false";
  }
}

/** @param {unknown} error */
function unlessRefused(error) {
  if (!(error instanceof Refusal)) throw error;
  return undefined;
}

/** @param {typeof shown} next */
function show(next) {
  selecting.restart();
  panel.close();
  shown = next;
  passage.show(shown);
}

function save() {
  remember(`${settings.language.code}.passage`, { text: shown.text, corrections: shown.corrections });
}

/** @param {Place | undefined} place */
export async function select(place) {
  if (!place) return;
  const signal = selecting.restart();
  panel.expect();
  passage.select(place);
  const choices = asChoices(shown.corrections.filter((correction) => isSamePlace(correction, place)));
  /** @type {TokenDetails} */
  const details = await ask("token", { text: shown.text, choices, ...place }, signal);
  await panel.open(details, (reading) => choose(place, reading, reading === details.readings[0]), signal);
}

export function deselect() {
  selecting.restart();
  panel.close();
  passage.deselect();
}

/**
 * Choosing the tagger's own reading takes a correction back.
 * @param {Place} place
 * @param {Reading} reading
 * @param {boolean} isTaggers
 */
function choose(place, reading, isTaggers) {
  const sentence = shown.sentences[place.sentence];
  sentence.tokens[place.token].reading = reading;
  shown.corrections = shown.corrections.filter((correction) => !isSamePlace(correction, place));
  if (!isTaggers) shown.corrections.push({ ...place, reading: reading.id, text: sentence.text });
  save();
  passage.redraw(place.sentence);
  return select(place);
}

function undoAll() {
  const count = shown.corrections.length;
  return (count === 1 || confirm(`Undo all ${count} corrections?`)) && read(shown.text, []);
}

/** @param {"conllu" | "csv"} format */
async function download(format) {
  // CoNLL-U is for training, which wants lemmas as the lexicon spells them.
  const script = format === "conllu" ? { to_script: null } : {};
  const response = await post("tag", {
    text: shown.text,
    choices: asChoices(shown.corrections),
    to: format,
    ...script,
  });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = `passage.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
