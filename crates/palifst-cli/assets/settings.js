// The options in the masthead, and what the browser remembers between visits.

import { attempt, byId } from "./dom.js";

/** @import {Language} from "./api.js" */

export const settings = {
  /** @type {Language} */
  language: { code: "", name: "", scripts: [], notice: "" },
  /** Empty to detect it. */
  script: "",
  /** Empty for Roman. */
  toScript: "",
};

/** The script that words in answers are written in. */
export function answerScript() {
  return settings.toScript || settings.language.scripts[0];
}

/**
 * @template T
 * @param {string} key
 * @param {T} fallback
 * @returns {T}
 */
export function recall(key, fallback) {
  try {
    return JSON.parse(localStorage.getItem(`palifst.${key}`) ?? "null") ?? fallback;
  } catch {
    return fallback;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export function remember(key, value) {
  try {
    localStorage.setItem(`palifst.${key}`, JSON.stringify(value));
  } catch {
    // Storage is off or full. The page works without it.
  }
}

/**
 * @param {Language[]} languages the server's default first
 * @param {{onLanguage: () => unknown, onScript: () => unknown}} listeners
 */
export function setUpLanguages(languages, { onLanguage, onScript }) {
  const [language, script, toScript] = ["language", "script", "to-script"].map((id) => byId(id, HTMLSelectElement));
  const readScripts = () => Object.assign(settings, { script: script.value, toScript: toScript.value });
  const readLanguage = () => {
    const { code, scripts, notice } = (settings.language = languages[language.selectedIndex]);
    const saved = recall(`${code}.scripts`, ["", ""]);
    fill(script, "detect", scripts, saved[0]);
    fill(toScript, scripts[0], scripts.slice(1), saved[1]);
    readScripts();
    byId("notice", HTMLElement).textContent = notice;
  };

  // A server started for another language opens in that one.
  const key = `language-at-${languages[0].code}`;
  language.append(...languages.map(({ name, code }) => new Option(name, code, false, code === recall(key, ""))));
  language.addEventListener("change", () => {
    remember(key, language.value);
    readLanguage();
    attempt(onLanguage);
  });
  for (const select of [script, toScript]) {
    select.addEventListener("change", () => {
      remember(`${settings.language.code}.scripts`, [script.value, toScript.value]);
      readScripts();
      attempt(onScript);
    });
  }
  readLanguage();
}

/**
 * @param {HTMLSelectElement} select
 * @param {string} first what the empty value is called
 * @param {string[]} names
 * @param {string} chosen
 */
function fill(select, first, names, chosen) {
  select.replaceChildren(new Option(first, ""), ...names.map((name) => new Option(name, name, false, name === chosen)));
}

export function setUpAppearance() {
  const [menu, theme] = [byId("options", HTMLDetailsElement), byId("theme", HTMLSelectElement)];
  const layers = [...byId("layers", HTMLElement).querySelectorAll("input")];
  const apply = () => {
    const hidden = layers
      .filter((layer) => !layer.checked)
      .map((layer) => layer.value)
      .join(" ");
    document.documentElement.dataset.theme = theme.value;
    byId("passage", HTMLElement).dataset.hide = hidden;
    remember("appearance", { theme: theme.value, hidden });
  };

  const saved = recall("appearance", { theme: "", hidden: "" });
  theme.value = saved.theme;
  for (const layer of layers) layer.checked = !saved.hidden.includes(layer.value);
  apply();
  menu.addEventListener("change", apply);
  menu.addEventListener("keydown", ({ key }) => (menu.open &&= key !== "Escape"));
  document.addEventListener("click", (event) => (menu.open &&= event.composedPath().includes(menu)));
}
