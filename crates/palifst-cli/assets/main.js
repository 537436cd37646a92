// Starts the page, and switches between its two views by the address's fragment.

import { languages } from "./api.js";
import { attempt, byId } from "./dom.js";
import { setUpKeys } from "./keys.js";
import * as reader from "./reader.js";
import { setUpAppearance, setUpLanguages } from "./settings.js";
import * as tools from "./tools.js";

let passageScroll = 0;

function showView() {
  const isTools = location.hash.startsWith("#words");
  const readerView = byId("reader", HTMLElement);
  if (!readerView.hidden) passageScroll = scrollY;
  readerView.hidden = isTools;
  byId("tools", HTMLElement).hidden = !isTools;
  byId("to-reader", HTMLElement).ariaCurrent = String(!isTools);
  byId("to-tools", HTMLElement).ariaCurrent = String(isTools);
  scrollTo(0, isTools ? 0 : passageScroll);
  return isTools ? tools.follow(location.hash) : undefined;
}

attempt(async () => {
  history.scrollRestoration = "manual";
  setUpAppearance();
  setUpLanguages(await languages(), {
    onLanguage: () => Promise.all([reader.restore(), showView()]),
    onScript: () => Promise.all([reader.refresh(), showView()]),
  });
  reader.setUp();
  tools.setUp();
  setUpKeys();
  addEventListener("hashchange", () => attempt(showView));
  await Promise.all([showView(), reader.restore()]);
});
