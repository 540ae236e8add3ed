// Progress moves from one browser to another.

import { test } from "node:test";

import { LAPTOP, setUp } from "./browser.js";

const site = setUp();

test("an export is downloaded, and another browser imports it", async () => {
  const first = await site.visit(LAPTOP, "#play=paper");
  const [download] = await Promise.all([first.page.waitForEvent("download"), first.press("3 o e")]);

  const second = await site.visit(LAPTOP, "#play=first-01");
  // Playwright needs a moment before it catches file choosers, so it is asked well ahead.
  const opening = second.page.waitForEvent("filechooser");
  await second.press("o");
  await second.sees("import");
  await second.press("i");
  const picker = await opening;
  await picker.setFiles(await download.path());
  await second.sees("Merge the progress");
  await second.press("y");
  await second.sees("Added 1 game");
});
