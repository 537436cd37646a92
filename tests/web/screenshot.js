// Makes docs/reader.png.

import { fileURLToPath } from "node:url";
import { read, select, settled, startBrowser, startServer } from "./harness.js";

const [server, browser] = [await startServer(), await startBrowser()];
try {
  const page = await browser.newPage({ viewport: { width: 1240, height: 860 } });
  await page.goto(server.url);
  await settled(page);
  await read(
    page,
    "Atha kho aññatarā devatā yena bhagavā tenupasaṅkami; upasaṅkamitvā bhagavantaṃ abhivādetvā ekamantaṃ aṭṭhāsi. Evaṃ me sutaṃ.",
  );
  await select(page, "tenupasaṅkami");
  await page.screenshot({ path: fileURLToPath(new URL("../../docs/reader.png", import.meta.url)) });
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
