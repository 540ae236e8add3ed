// Random keys, taps, swipes, sizes and links. ZEIGER_MONKEY_ROUNDS asks for a longer run.

import assert from "node:assert/strict";
import { test } from "node:test";

import { LAPTOP, PHONE, setUp } from "./browser.js";
import { seeded } from "./puzzles.js";

const site = setUp();

const KEYS = [
  ..."0112233abcdefghiijklmnoprstuvwxy?/[]-+.",
  ..."Space Space Space Enter Enter Enter Tab Backspace Home End Escape Control+p".split(" "),
  ..."ArrowUp ArrowDown ArrowDown ArrowDown ArrowLeft ArrowRight".split(" "),
];
const LINKS = [
  "",
  "play=paper",
  "play=giant-01",
  "prove=first-01&prover=unknown",
  "lesson=paper",
  "x",
];

for (let seed = 0; seed < Number(process.env.ZEIGER_MONKEY_ROUNDS ?? 2); seed++) {
  test(`a monkey with seed ${seed} breaks nothing`, async () => {
    const below = seeded(seed + 1);
    const anyOf = (choices) => choices[below(choices.length)];
    const player = await site.visit(seed % 2 ? PHONE : LAPTOP, "#play=first-01");
    const { page } = player;
    page.on("filechooser", () => {});
    const point = () => [below(page.viewportSize().width), below(page.viewportSize().height)];
    for (let step = 0; step < 600; step++) {
      const choice = below(100);
      if (choice < 2) {
        await page.evaluate((link) => (location.hash = link), anyOf(LINKS));
      } else if (choice < 3) {
        await page.setViewportSize({ width: 100 + below(1500), height: 100 + below(900) });
      } else if (choice < 5) {
        await player.swipe(point(), point());
      } else if (choice < 6) {
        await player.paste(anyOf(["", "\ud800", "→. ←.", "\u001b[2J世"]));
      } else if (choice < 35) {
        await page.mouse.click(...point(), { button: choice < 8 ? "right" : "left" });
      } else {
        await player.press(anyOf(KEYS));
      }
      assert(!(await player.hasOnScreen("because of a bug")), await player.text());
    }
    await page.setViewportSize(LAPTOP.viewport);
    await page.goto(`${site.address}#play=zeiger-rrl-1x3`);
    await player.sees("Shared puzzle");
  });
}
