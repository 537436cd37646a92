import assert from "node:assert/strict";
import { pageTests, read, select, texts } from "./harness.js";

const test = pageTests();

async function ask(page, operation, words) {
  await page.getByRole("link", { name: "Words" }).click();
  await page.getByLabel(operation, { exact: true }).check();
  await page.fill("#words", words);
  await page.press("#words", "Enter");
}

const ANSWERS = [
  ["Analyze", "devāya", /dev-āya.*dative singular/],
  ["Lemmatize", "gantvā", /gacchati VERB/],
  ["Stem", "dhammassa", /^dhammassadhamm$/],
  ["Generate", "bhikkhu", /locative.*bhikkhusmiṃ/],
  ["Split", "ajjuposatho", /ajja \+ uposatho.*Kaccāyana 12/],
  ["Merge", "saki eva", /sakideva/],
  ["Derive", "bhavati", /bhavati from bhū/],
  ["Derive", "bhū", /bhaveyya from bhū/],
];

test("every operation answers", async (page) => {
  for (const [operation, words, answer] of ANSWERS) {
    await ask(page, operation, words);
    assert.match(await page.textContent("#results section"), answer, operation);
  }
});

test("several words are answered at once, and a class narrows one", async (page) => {
  await ask(page, "Lemmatize", "assa:verb assa:noun");
  await page.locator("#results section").first().waitFor();
  assert.match(await page.textContent("#results section:first-child li"), /^atthi/);
  assert.match(await page.textContent("#results section:last-child li"), /^assa NOUN/);
});

test("a mistake is explained", async (page) => {
  await ask(page, "Analyze", "assa:horse");
  assert.equal(await page.getByRole("alert").textContent(), "Unknown word class `horse`");
});

test("a Sanskrit derivation shows what was blocked and what was dropped", async (page) => {
  await page.selectOption("#language", "sa");
  await ask(page, "Derive", "jagmivas");
  assert.match(await page.textContent("#results section"), /7\.2\.67.*The path that was dropped/);
  await ask(page, "Derive", "bhūta");
  assert.match(await page.textContent("#results section"), /7\.2\.35blocked by 7\.2\.11/);
});

test("a lemma links to its tables, and Back returns to the passage", async (page) => {
  await read(page, "bhikkhave");
  await select(page, "bhikkhave");
  await page.locator("#details").getByRole("link", { name: "bhikkhu" }).click();
  assert.match(await page.textContent("#results section"), /bhikkhūnaṃ/);
  await page.goBack();
  await page.locator("#reader").waitFor();
  assert.deepEqual(await texts(page, "#details h2"), ["bhikkhave"]);
});
