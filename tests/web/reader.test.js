import assert from "node:assert/strict";
import {
  download,
  pageTests,
  panelShows,
  read,
  select,
  setOption,
  settled,
  startServer,
  texts,
  word,
} from "./harness.js";

const test = pageTests();
const MARKED_CELL = '#details td[aria-current="true"]';

test("a passage is shown with parts, lemma, gloss and grammar", async (page) => {
  await read(page, "“Bhagavā dhammañca deseti.” Tenupasaṅkami.");
  assert.deepEqual(await texts(page, ".form"), ["“Bhagavā", "dhammañca", "deseti.”", "Tenupasaṅkami."]);
  assert.deepEqual(await texts(page, ".lemma"), ["bhagavant", "dhamma + ca", "deseti", "tena + upasaṅkamati"]);
  assert.deepEqual(await texts(page, ".parts"), ["", "dhammaṃ + ca", "", "tena + upasaṅkami"]);
  assert.match(await word(page, "deseti").locator(".grammar").textContent(), /^present 3rd singular$/);
  assert.match(await word(page, "deseti").locator(".gloss").textContent(), /teach/);
});

test("every script gives the same lemmas, and answers can be in another", async (page) => {
  for (const text of ["बुद्धं सरणं गच्छामि", "බුද්ධං සරණං ගච්ඡාමි", "พุทฺธํ สรณํ คจฺฉามิ", "buddha.m sara.na.m gacchaami"]) {
    await read(page, text);
    assert.deepEqual(await texts(page, ".form"), text.split(" "));
    assert.deepEqual(await texts(page, ".lemma"), ["buddha", "saraṇa", "gacchati"]);
  }
  await setOption(page, "#to-script", "devanagari");
  assert.deepEqual(await texts(page, ".lemma"), ["बुद्ध", "सरण", "गच्छति"]);
});

test("sure, doubtful and guessed words look different", async (page) => {
  await read(page, "gacchāmi. kaññāya. zzz ṭhoḍhuphassa.");
  const line = (form) =>
    word(page, form)
      .locator(".form > span")
      .evaluate((span) => {
        const style = getComputedStyle(span);
        return style.textDecorationLine === "none" ? "none" : style.textDecorationStyle;
      });
  assert.deepEqual(
    [await line("gacchāmi"), await line("kaññāya"), await line("ṭhoḍhuphassa")],
    ["none", "dotted", "wavy"],
  );
  await select(page, "ṭhoḍhuphassa");
  assert.deepEqual(await texts(page, MARKED_CELL).then((cells) => cells.map((cell) => cell.includes("ṭhoḍhuphassa"))), [
    true,
  ]);
});

test("a selected word shows its sandhi and its cell in the table", async (page) => {
  await read(page, "ajjuposatho");
  await select(page, "ajjuposatho");
  assert.match(await page.textContent(".sandhi-section"), /ajja \+ uposatho.*a \+ u → u.*Kaccāyana 12/);
  const row = page.locator("tr", { has: page.locator('[aria-current="true"]') });
  assert.equal(await row.locator("th").textContent(), "nominative");
  assert.match(await page.textContent(MARKED_CELL), /^uposatho/);
  assert.match(await page.textContent(".inflection"), /uposathānaṃ/);
});

test("a selected verb shows its derivation", async (page) => {
  await read(page, "so bhavati");
  await select(page, "bhavati");
  await page.locator(".derivation summary").first().click();
  const states = await page.locator(".derivation td > .word").allInnerTexts();
  assert.match(states[0], /bhū/);
  assert.equal(states.at(-1).replace(/[ +]/g, ""), "bhavati");
});

test("a correction reaches the downloads, and outlives a reload and an edit", async (page) => {
  await read(page, "Devassa putto.");
  await select(page, "Devassa");
  const wasDative = (await word(page, "Devassa").textContent()).includes("dative");
  const [name, feature] = wasDative ? ["genitive", "Gen"] : ["dative", "Dat"];
  await page.locator(".reading", { hasText: name }).first().click();
  await page.locator("tr", { hasText: name }).locator('[aria-current="true"]').waitFor();
  const isCorrected = async () => {
    assert.deepEqual(await texts(page, "#passage .corrected"), ["Devassa"]);
    assert.match(await download(page, "CoNLL-U"), new RegExp(`^1\tDevassa\tdeva\tNOUN\t_\tCase=${feature}\\|`, "m"));
  };
  await isCorrected();
  assert.match(await download(page, "CSV"), new RegExp(`^1,1,"Devassa",.*Case=${feature}.*"yes"`, "m"));
  await page.reload();
  await settled(page);
  await isCorrected();
  await read(page, "Evaṃ me sutaṃ. Devassa putto.");
  await isCorrected();

  await page.getByRole("button", { name: "Undo corrections" }).click();
  await settled(page);
  assert.deepEqual(await texts(page, "#passage .corrected"), []);
  assert.doesNotMatch(await download(page, "CSV"), /"yes"/);
});

test("a passage can be read and corrected by keyboard alone", async (page) => {
  await page.focus("#text");
  await page.keyboard.type("ahaṃ gacchāmi. kaññāya.");
  await page.keyboard.press("Control+Enter");
  await page.locator("button.token:focus").waitFor();
  for (const [key, form] of [
    ["Enter", "ahaṃ"],
    ["ArrowRight", "gacchāmi"],
    ["ArrowDown", "kaññāya"],
    ["ArrowUp", "ahaṃ"],
    ["n", "kaññāya"],
  ]) {
    await page.keyboard.press(key);
    await panelShows(page, form);
  }
  await page.keyboard.press("2");
  await page.locator('.reading[aria-pressed="true"] kbd', { hasText: "2" }).waitFor();
  assert.deepEqual(await texts(page, "button.token:focus .corrected"), ["kaññāya"]);
  await page.keyboard.press("Escape");
  assert(await page.isVisible("#guide"));
});

test("markup in a passage stays text", async (page) => {
  const text = `<img src=x onerror="document.title='run'"> <b>dhammo</b> &amp;`;
  await read(page, text);
  assert.equal((await texts(page, ".form")).join(""), text.replaceAll(" ", ""));
  await page.goto(`${page.url()}#words?${new URLSearchParams({ analyze: "<b>dhammo</b>" })}`);
  assert.equal(await page.textContent("#results h2"), "<b>dhammo</b>");
  assert.equal(await page.locator("main img, main b").count(), 0);
  assert.equal(await page.title(), "palifst reader");
});

test("a long passage is drawn as it is reached", async (page) => {
  await read(page, "buddhaṃ saraṇaṃ gacchāmi.\n".repeat(600));
  assert.match(await page.textContent("#summary"), /^1,800 words/);
  assert((await page.locator("#passage > li").count()) < 600);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await page.locator("#token-599-2").waitFor({ state: "attached" });
});

test("an oversized passage is refused, and the last one stays", async (page) => {
  await read(page, "dhammo");
  await page.locator("#text").evaluate((input) => {
    input.value = "dhammo ".repeat(160_000);
    input.form.requestSubmit();
    input.value = "";
  });
  assert.match(await page.getByRole("alert").textContent(), /at most 1 MiB/);
  assert.deepEqual(await texts(page, ".lemma"), ["dhamma"]);
});

test("--lang sa opens in Sanskrit, with sandhi across spaces, and a stopped server is noticed", async (page, t) => {
  const server = await startServer("--lang", "sa");
  t.after(server.stop);
  await page.goto(server.url);
  await settled(page);
  await read(page, "rāmo gacchati");
  assert.deepEqual(await texts(page, ".lemma").then((lemmas) => lemmas.slice(0, 2)), ["rāma", "gam"]);
  await select(page, "rāmo");
  assert.match(await page.textContent(".sandhi-section"), /rāmaḥ \+ gacchati/);
  assert((await texts(page, "#details thead th")).includes("dual"));

  await server.stop();
  await read(page, "rāmaḥ");
  assert.match(await page.getByRole("alert").textContent(), /server does not answer/);
});

test("each language keeps its own passage", async (page) => {
  await read(page, "dhammo");
  await page.selectOption("#language", "sa");
  await read(page, "dharmaḥ");
  assert.deepEqual(await texts(page, ".lemma"), ["dharma"]);
  await page.selectOption("#language", "pi");
  await settled(page);
  assert.deepEqual(await texts(page, ".lemma"), ["dhamma"]);
});

test(
  "the theme follows the system until one is chosen, and lines can be hidden",
  async (page) => {
    const brightness = () => page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)));
    await read(page, "paññā");
    assert((await brightness()) < 50);
    await setOption(page, "#theme", "light");
    await page.click("#options summary");
    await page.getByLabel("gloss").uncheck();
    await page.reload();
    await settled(page);
    assert((await brightness()) > 200);
    assert.deepEqual([await page.isVisible(".lemma"), await page.isVisible(".gloss")], [true, false]);
    const fonts = await page.evaluate(async () => [...(await document.fonts.ready)].map((font) => font.status));
    assert.deepEqual(fonts, ["loaded", "loaded"]);
  },
  { colorScheme: "dark" },
);

test(
  "on a phone nothing overflows, and the panel leaves its word in view",
  async (page) => {
    const long = "sokaparidevadukkhadomanassupāyāsā".repeat(2);
    await read(page, `${long}. ${"evaṃ me sutaṃ. ".repeat(5)} dhammo`);
    await select(page, "dhammo");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
    const [token, panel] = [await word(page, "dhammo").boundingBox(), await page.locator("#panel").boundingBox()];
    assert(token.y >= 0 && token.y + token.height <= panel.y);
    await page.getByRole("button", { name: "Close" }).click();
    assert.equal(await page.isVisible("#details h2"), false);
  },
  { viewport: { width: 340, height: 700 } },
);
