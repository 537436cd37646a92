// Building the page. Strings only ever become text nodes, so no input is read as markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @param {string} kind a tag name, then any classes after dots
 * @param {...(Child | Child[])} children
 * @returns {HTMLElement}
 */
export function el(kind, ...children) {
  const [tag, ...classes] = kind.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const child of children.flat()) {
    if (child) element.append(child);
  }
  return element;
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The page lacks #${id}.`);
  return element;
}

/**
 * @param {string} kind as for `el`, beginning with `button`
 * @param {() => unknown} action
 * @param {...(Child | Child[])} children
 */
export function button(kind, action, ...children) {
  const element = el(kind, ...children);
  element.setAttribute("type", "button");
  element.addEventListener("click", () => attempt(action));
  return element;
}

/**
 * A part that opens and closes.
 * @param {Child | Child[]} title
 * @param {boolean} isOpen
 * @param {...Child} children
 */
export function fold(title, isOpen, ...children) {
  const element = el("details.fold", el("summary", title), ...children);
  element.toggleAttribute("open", isOpen);
  return element;
}

/**
 * @template T
 * @param {T[]} items
 * @param {string} separator
 * @returns {(T | string)[]}
 */
export function joined(items, separator) {
  return items.flatMap((item, index) => (index ? [separator, item] : [item]));
}

/**
 * Does what the user asked for, and shows why if it fails.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  const alert = byId("error", HTMLElement);
  alert.hidden = true;
  try {
    await action();
  } catch (error) {
    if (error instanceof DOMException && error.name === "AbortError") return;
    const message = error instanceof Error ? error.message : String(error);
    alert.textContent = message.charAt(0).toUpperCase() + message.slice(1);
    alert.hidden = false;
  }
}
