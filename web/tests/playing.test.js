// Playing, saving, and what comes into the game and goes out of it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { LAPTOP, PHONE, SIDEWAYS, setUp } from "./browser.js";

const site = setUp();

/** The empty cells of the level first-01, in reading order. */
const ANSWER = { B1: 2, A2: 2, B2: 1, C2: 2, C3: 2 };

test("a level is solved by keys, from a disk and offline", async () => {
  const player = await site.visit({ ...LAPTOP, offline: true }, "#play=first-01", {
    from: site.onDisk,
  });
  for (const number of Object.values(ANSWER)) await player.press(`Tab ${number}`);
  await player.sees("Solved!");
});

for (const [held, device] of Object.entries({ upright: PHONE, sideways: SIDEWAYS })) {
  test(`a level is solved by taps on a phone held ${held}`, async () => {
    const player = await site.visit(device, "#play=first-01");
    for (const [cell, number] of Object.entries(ANSWER)) {
      await player.tapCell(cell);
      await player.tapDigit(number);
    }
    await player.sees("Solved!");
    await player.tap("back");
    await player.sees("Tutorial");
  });
}

test("a game survives a reload and a closed tab", async () => {
  const player = await site.visit(LAPTOP, "#play=paper");
  await player.press("3 l 2");
  await player.reload();
  await player.sees("6/25 filled");
  await player.press("l 3");
  const later = await player.openTab(site.address);
  await player.page.close();
  await later.reload();
  await later.sees("Continue");
  await later.press("Enter");
  await later.sees("7/25 filled");
});

test("two tabs on one puzzle lose nothing", async () => {
  const one = await site.visit(LAPTOP, "#play=paper");
  await one.press("3");
  const other = await one.openTab(`${site.address}#play=paper`);
  await other.sees("5/25 filled");
  await other.press("l 2 l 3");
  await one.page.waitForFunction(() => Object.values(localStorage).join().includes("C1"));
  await one.press("j 1");
  await one.sees("open in another window");
  const later = await one.openTab(site.address);
  await later.press("j Enter End k Enter");
  await later.sees("9%");
  await later.sees("14%");
});

test("a storage that is refused or full is named, and the game goes on", async () => {
  const refuse = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("No", "SecurityError");
      },
    });
  const fill = () => {
    for (let size = 1 << 22, count = 0; size >= 1; count++) {
      try {
        localStorage.setItem(`other ${count}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  };
  for (const [prepare, cause] of [
    [refuse, "does not let this page store"],
    [fill, "its storage is full"],
  ]) {
    const player = await site.visit(LAPTOP, "#play=paper", { prepare });
    await player.press("3");
    await player.sees(cause);
    await player.press("Escape l 2 Escape");
    await player.sees("Continue");
    await player.press("Enter");
    await player.sees("6/25 filled");
  }
});

test("a puzzle is pasted, dropped or picked, and its title stays text", async () => {
  const player = await site.visit(LAPTOP);
  // The browser takes a moment to begin reporting these, so this comes long before the key.
  const picking = player.page.waitForEvent("filechooser");
  const title = "<img src=x onerror=alert(1)>";
  const level = `title = "${title}"\ngrid = "→. ←."`;
  await player.paste("↓.\n↑.");
  await player.sees("Play the 2×1 puzzle that you pasted?");
  await player.page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "dropped.toml"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, level);
  await player.sees("Play the puzzle in dropped.toml?");
  await player.press("y");
  await player.sees(title);
  assert.equal(await player.page.locator("img").count(), 0);

  await player.press("Escape Escape Enter");
  await player.sees("pick a file");
  await player.press("f");
  const chooser = await picking;
  await chooser.setFiles({
    name: "photo.png",
    mimeType: "image/png",
    buffer: Buffer.alloc(3e6, 137),
  });
  await player.sees("That file is not a puzzle");
});

test("a shared puzzle is a link on the clipboard", async () => {
  const device = { ...LAPTOP, permissions: ["clipboard-read"] };
  const player = await site.visit(device, "#play=daily-easy:2027-02-28");
  await player.press("e");
  const copied = await player.page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, `${site.address}#play=daily-easy:2027-02-28`);
});

test("printing is a download", async () => {
  const player = await site.visit(LAPTOP, "#play=first-01");
  await player.press("Control+p ArrowRight");
  const [download] = await Promise.all([
    player.page.waitForEvent("download"),
    player.press("Enter"),
  ]);
  assert.equal(download.suggestedFilename(), "zeiger-cards.pdf");
  assert.match(readFileSync(await download.path(), "latin1"), /^%PDF-.*%%EOF\s*$/s);
  await player.sees("on both sides");
});

test("cells are selected by Shift, a mouse and a finger, and marked", async () => {
  const player = await site.visit(LAPTOP, "#play=paper");
  await player.press("Shift+ArrowRight =");
  await player.sees("A1 and B1 are equal");
  await player.page.mouse.move(...(await player.pointOfCell("A1")));
  await player.page.mouse.down();
  await player.page.mouse.move(...(await player.pointOfCell("A2")), { steps: 8 });
  await player.page.mouse.up();
  await player.sees("A1 and A2 are selected");

  const phone = await site.visit(PHONE, "#play=paper");
  await phone.tap("select");
  await phone.tapCell("C3");
  await phone.tap("differ");
  await phone.sees("A1 and C3 differ");
  await phone.swipe(await phone.pointOfCell("A4"), await phone.pointOfCell("C4"));
  await phone.sees("A4, B4 and C4 are selected");
});

test("the clock pauses while another window has the focus", async () => {
  const player = await site.visit(LAPTOP, "#play=paper");
  await player.page.evaluate(() => dispatchEvent(new Event("blur")));
  await player.sees("Paused");
  await player.page.evaluate(() => dispatchEvent(new Event("focus")));
  await player.sees("looks at");
});

test("progress is exported on a laptop, and imported on a phone", async () => {
  const phone = await site.visit(PHONE, "#play=paper");
  const picking = phone.page.waitForEvent("filechooser");
  const player = await site.visit(LAPTOP, "#play=first-01");
  for (const number of Object.values(ANSWER)) await player.press(`Tab ${number}`);
  const [download] = await Promise.all([player.page.waitForEvent("download"), player.press("o e")]);

  await phone.press("o");
  await phone.tap("import");
  await (await picking).setFiles(await download.path());
  await phone.sees("Merge the progress");
  await phone.press("y");
  await phone.sees("Added 1 game and 1 solve.");
});

test("a title is typed on a phone, and a list is swiped", async () => {
  const player = await site.visit(PHONE);
  await player.tap("Skip it");
  await player.tap("Editor");
  await player.tap("title");
  assert.equal(await player.page.evaluate(() => document.activeElement.id), "field");
  await player.page.keyboard.insertText("Café 世界");
  await player.tap("done");
  await player.sees("Café 世界");
  await player.tap("back");
  await player.tap("Play");
  assert(!(await player.hasOnScreen("Your files")));
  await player.swipe([200, 500], [200, 60]);
  await player.sees("Your files");
});

test("the page follows the system's colours, and tells a screen reader what is new", async () => {
  const player = await site.visit(LAPTOP, "#play=paper");
  const brightness = () =>
    document.querySelector("canvas").getContext("2d").getImageData(2, 60, 1, 1).data[0];
  assert((await player.page.evaluate(brightness)) < 50);
  await player.page.emulateMedia({ colorScheme: "light" });
  await player.page.waitForFunction(`(${brightness})() > 200`);
  await player.press("i");
  await player.sees("Press i for the reason");
  assert.match(await player.page.locator("[aria-live]").textContent(), /^Short ray\nLook along/);
});
