// Starts the real binary and a real browser.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const BINARY = process.env.PALIFST ?? fileURLToPath(new URL("../../target/release/palifst", import.meta.url));

export async function startServer(...options) {
  const child = spawn(BINARY, ["serve", "--port", "0", ...options], { stdio: ["ignore", "pipe", "inherit"] });
  for await (const line of createInterface(child.stdout)) {
    const stop = () => new Promise((done) => (child.kill() ? child.once("exit", done) : done()));
    return { url: line.match(/http:\S+/)[0], stop };
  }
  throw new Error(`${BINARY} did not start`);
}

export function startBrowser() {
  const folders = process.env.PATH.split(delimiter);
  const places = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM || places.find(existsSync);
  assert(executablePath, "install Chromium, or set CHROMIUM to a browser's path");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Gives a `test` whose body gets a fresh page. It fails on a script error or a request to another site. */
export function pageTests() {
  let server, browser;
  before(async () => ([server, browser] = [await startServer(), await startBrowser()]));
  after(() => Promise.all([browser?.close(), server?.stop()]));

  return (name, body, options = {}) =>
    test(name, async (t) => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
      t.after(() => page.close());
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
      page.on(
        "request",
        (request) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()),
      );
      await page.goto(server.url);
      await settled(page);
      await body(page, t);
      assert.deepEqual(faults, []);
    });
}

export function settled(page) {
  return page.locator('#passage[aria-busy="false"]').waitFor({ state: "attached" });
}

export async function read(page, text) {
  await page.fill("#text", text);
  await page.getByRole("button", { name: "Read", exact: true }).click();
  await settled(page);
}

export function word(page, form) {
  return page.locator("button.token", { has: page.locator(".form > span").getByText(form, { exact: true }) });
}

export function panelShows(page, form) {
  return page.locator("#details:not([inert]) h2").getByText(form, { exact: true }).waitFor();
}

export async function select(page, form) {
  await word(page, form).first().click();
  await panelShows(page, form);
}

export async function setOption(page, selector, value) {
  await page.click("#options summary");
  await page.selectOption(selector, value);
  await page.click("#options summary");
  await settled(page);
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  return readFile(await file.path(), "utf8");
}

export function texts(page, selector) {
  return page.locator(selector).allTextContents();
}
