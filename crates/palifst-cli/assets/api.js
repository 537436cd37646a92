// The server's JSON API, which docs/reader.md describes.

import { settings } from "./settings.js";

/**
 * @typedef {{code: string, name: string, scripts: string[], notice: string}} Language
 * @typedef {{form: string, lemma: string, gloss: string}} Member
 * @typedef {Member & {feats: string, class: string, description: string, base: string | null, members: Member[]}} Word
 * @typedef {{id: string, probability: number, source: string, words: Word[]}} Reading
 * @typedef {{form: string, kind: string, space_after: string, reading: Reading | null}} Token
 * @typedef {{text: string, tokens: Token[]}} Sentence
 * @typedef {{sentence: number, token: number}} Place
 * @typedef {{rule: string, citation: string, rewrite: string}} Rule
 * @typedef {Rule & {left: string, right: string}} Junction
 * @typedef {Token & {readings: Reading[], sandhi: Junction[], tables: Table[]}} TokenDetails
 * @typedef {{forms: {form: string, rare: boolean}[], marked: boolean}} Cell
 * @typedef {{title: string, columns: string[], rows: {label: string, cells: Cell[]}[]}} Grid
 * @typedef {{lemma: string, class: string, paradigm: string, gloss: string, source: string, grids: Grid[]}} Table
 * @typedef {{rule: string, wording: string, explanation: string, outcome: string, blocked_by: string | null, state: string, dropped: Step[]}} Step
 * @typedef {{form: string, root: string, class: string, gloss: string, feats: string, start: string, steps: Step[]}} Derivation
 */

/** The server understood a request and turned it down. */
export class Refusal extends Error {}

/**
 * @param {string} endpoint
 * @param {RequestInit} [request]
 */
async function send(endpoint, request) {
  const response = await fetch(`api/${endpoint}`, request).catch((error) => {
    throw request?.signal?.aborted ? error : new Error("The server does not answer. Is `palifst serve` still running?");
  });
  if (!response.ok) throw new Refusal((await response.json()).error);
  return response;
}

/** @returns {Promise<Language[]>} */
export async function languages() {
  return (await (await send("languages")).json()).languages;
}

/**
 * Posts `fields`, in the language and scripts that are set unless they say otherwise.
 * @param {string} endpoint
 * @param {object} fields
 * @param {AbortSignal} [signal]
 */
export function post(endpoint, fields, signal) {
  const body = JSON.stringify({ ...context(), ...fields });
  return send(endpoint, { method: "POST", body, signal, headers: { "Content-Type": "application/json" } });
}

/**
 * @param {string} endpoint
 * @param {object} fields
 * @param {AbortSignal} [signal]
 */
export async function ask(endpoint, fields, signal) {
  return (await post(endpoint, fields, signal)).json();
}

function context() {
  return { lang: settings.language.code, script: settings.script || null, to_script: settings.toScript || null };
}

/** Requests of which only the newest matters, so that a slow answer never replaces a later one. */
export class Latest {
  #controller = new AbortController();

  /** Gives up the requests under way, and returns the signal for the next. */
  restart() {
    this.#controller.abort();
    this.#controller = new AbortController();
    return this.#controller.signal;
  }
}
