// Makes docs/reader.png.

import { fileURLToPath } from "node:url";
import { read, select, settled, startBrowser, startServer } from "./harness.js";

const [server, browser] = [await startServer(), await startBrowser()];
try {
  const page = await browser.newPage({ viewport: { width: 1240, height: 800 } });
  await page.goto(server.url);
  await settled(page);
  await read(
    page,
    "Na hi verena verāni, sammantīdha kudācanaṃ; averena ca sammanti, esa dhammo sanantano.\nSabbadānaṃ dhammadānaṃ jināti. Ajjuposatho pannaraso.",
  );
  await select(page, "Ajjuposatho");
  await page.screenshot({ path: fileURLToPath(new URL("../../docs/reader.png", import.meta.url)) });
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
