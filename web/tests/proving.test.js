// Proofs, and the long jobs behind the game.

import assert from "node:assert/strict";
import { test } from "node:test";

import { LAPTOP, PHONE, setUp } from "./browser.js";
import { hardGrid } from "./puzzles.js";

const site = setUp();

const CALM = { reducedMotion: "reduce" };

test("a proof is followed to its verdict by taps", async () => {
  const player = await site.visit({ ...PHONE, ...CALM }, "#prove=first-01&protocol=quick");
  await player.sees("to begin");
  let calls = 0;
  for (let taps = 0; taps < 200 && !(await player.hasOnScreen("Brian now knows")); taps++) {
    const isACall = await player.hasOnScreen("Your call");
    calls += Number(isACall);
    assert(!isACall || !(await player.hasOnScreen("next")));
    await player.tap(isACall ? "accept" : "next");
  }
  await player.sees("Agnes's cards solve the puzzle");
  assert(calls > 0);
});

test("a lie is rejected in the paper's protocol", async () => {
  const player = await site.visit(LAPTOP, "#prove=paper&prover=wrong-number");
  await player.sees("Space begins");
  await player.press("End");
  await player.sees("Rejected");
});

test("the shuffles follow from the secure generator, and from nothing else", async () => {
  const cardsSeen = async (prepare) => {
    const player = await site.visit({ ...LAPTOP, ...CALM }, "#prove=paper", { prepare });
    await player.sees("Space begins");
    const screens = [];
    while (screens.length < 40) {
      await player.press("Space");
      screens.push(await player.text());
    }
    await player.page.context().close();
    return screens.join();
  };
  const withoutSecrets = () => (crypto.getRandomValues = (bytes) => bytes.fill(7));
  assert.equal(await cardsSeen(withoutSecrets), await cardsSeen(withoutSecrets));
  assert.notEqual(await cardsSeen(), await cardsSeen());
});

test("the audit runs to its end, also after another was cancelled", async () => {
  const player = await site.visit(LAPTOP);
  await player.press("Escape j j j Enter End Enter");
  await player.sees("Running thousands of proofs");
  await player.press("Tab");
  await player.sees("The audit passed");
});

test("a job that would not end is cancelled, while another runs beside it", async () => {
  const player = await site.visit(LAPTOP, "", { prepare: countSlices });
  await player.press("Escape j j j j j j j Enter");
  await player.paste(hardGrid());
  await player.sees("Solving");
  // The editor's job goes on behind this screen.
  await player.press("p");
  await player.sees("1 s so far");
  await player.press("Escape");
  await player.sees("Editor");
  await player.press("Escape");
  await player.sees("Daily puzzle");
  await player.page.waitForFunction(() => performance.now() - window.lastSlice > 500);
});

/** Jobs run in slices, each of which begins with a message. */
function countSlices() {
  const post = MessagePort.prototype.postMessage;
  MessagePort.prototype.postMessage = function (...message) {
    window.lastSlice = performance.now();
    post.apply(this, message);
  };
}

test("after a crash the game starts again, says so, and has lost nothing", async () => {
  const player = await site.visit(LAPTOP, "#play=paper");
  await player.press("3");
  await player.page.evaluate(() => {
    const now = Date.now;
    Date.now = () => {
      Date.now = now;
      throw new Error("a test broke the clock");
    };
  });
  await player.press("l 2");
  await player.sees("a test broke the clock");
  await player.sees("5/25 filled");
});
