// A lemma's declension or conjugation.

import { el, fold, joined } from "./dom.js";

/** @import {Cell, Grid, Table} from "./api.js" */

/** More grids than an adjective's three genders start closed. */
const MOST_OPEN = 3;

/**
 * If a cell is marked, its grid comes first and the others are folded away.
 * @param {Table} table
 */
export function tableView({ lemma, class: wordClass, paradigm, gloss, source, grids }) {
  const view = (/** @type {Grid} */ grid, isOpen = false) => fold(grid.title || "forms", isOpen, gridView(grid));
  const marked = grids.find((grid) => grid.rows.some((row) => row.cells.some((cell) => cell.marked)));
  const others = grids
    .filter((grid) => grid !== marked)
    .map((grid, index) => view(grid, !marked && (index === 0 || grids.length <= MOST_OPEN)));
  const notes = [wordClass, paradigm, source === "guess" ? "guess" : !marked && gloss];
  return el(
    "div.inflection",
    el("p", el("span.word", lemma), " ", el("span.note", notes.filter(Boolean).join(" · "))),
    marked && view(marked, true),
    marked && others.length > MOST_OPEN ? fold(`${others.length} more tables`, false, ...others) : others,
  );
}

/** @param {Grid} grid */
function gridView({ columns, rows }) {
  const head =
    columns.some(Boolean) &&
    el(
      "thead",
      el(
        "tr",
        el("th"),
        columns.map((column) => el("th", column)),
      ),
    );
  const body = el(
    "tbody",
    rows.map((row) => el("tr", el("th", row.label.replace(" person", "")), row.cells.map(cellView))),
  );
  return el("div.scroller", el("table", head, body));
}

/** @param {Cell} cell */
function cellView({ forms, marked }) {
  const view = el(
    "td",
    joined(
      forms.map(({ form, rare }) => (rare ? el("span.rare", `(${form})`) : form)),
      ", ",
    ),
  );
  if (marked) view.ariaCurrent = "true";
  return view;
}
