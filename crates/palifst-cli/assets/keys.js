// Reading by keyboard. The keys work while the focus is in the passage or the panel.

import { isSamePlace } from "./corrections.js";
import { attempt, byId } from "./dom.js";
import { placeOf } from "./interlinear.js";
import { chooseNumber } from "./panel.js";
import * as passage from "./passage.js";
import { deselect, select } from "./reader.js";

/** @type {Record<string, () => unknown>} */
const KEYS = {
  ArrowLeft: () => select(around().before.at(-1)?.place),
  ArrowRight: () => select(around().after[0]?.place),
  ArrowUp: () => select(onNextLine(-1)),
  ArrowDown: () => select(onNextLine(1)),
  n: () => {
    const { before, after } = around();
    return select([...after, ...before].find(({ mark }) => mark === "doubtful" || mark === "guessed")?.place);
  },
  Escape: deselect,
};

export function setUpKeys() {
  for (const id of ["passage", "panel"]) {
    byId(id, HTMLElement).addEventListener("keydown", (event) => {
      const { key, ctrlKey, metaKey, altKey } = event;
      const action = /^[1-9]$/.test(key) ? () => chooseNumber(Number(key)) : KEYS[key];
      const scrollsPanel = id === "panel" && key.startsWith("Arrow");
      if (!action || scrollsPanel || ctrlKey || metaKey || altKey) return;
      event.preventDefault();
      attempt(action);
    });
  }
}

/** The words on each side of the current one. */
function around() {
  const [words, here] = [passage.words(), placeOf(passage.current())];
  const index = words.findIndex(({ place }) => here && isSamePlace(place, here));
  return { before: words.slice(0, index), after: words.slice(index + 1) };
}

/**
 * The word that is nearest on the line above or below.
 * @param {1 | -1} direction
 */
function onNextLine(direction) {
  const from = passage.current()?.getBoundingClientRect();
  if (!from) return undefined;
  const boxes = [...document.querySelectorAll("button.token")].map((word) => {
    const { top, left } = word.getBoundingClientRect();
    return { word, down: Math.round(direction * (top - from.top)), across: Math.abs(left - from.left) };
  });
  const beyond = boxes.filter(({ down }) => down > 0).sort((a, b) => a.down - b.down || a.across - b.across);
  return placeOf(beyond[0]?.word);
}
