// Links, and the Back button.

import assert from "node:assert/strict";
import { test } from "node:test";

import { LAPTOP, setUp } from "./browser.js";

const site = setUp();

const waitForLink = (player, link) =>
  player.page.waitForFunction((wanted) => location.hash === wanted, link);

test("every kind of link opens its screen", async () => {
  for (const [link, words] of [
    ["#play=first-02", "First steps 2"],
    ["#play=daily", "medium"],
    ["#play=daily-hard%3A2027-02-28", "Daily 2027-02-28, hard"],
    ["#play=zeiger-rl-1x2", "Shared puzzle"],
    ["#prove=paper", "▸ The paper's protocol"],
    ["#prove=first-01&protocol=quick&prover=unknown", "▸ 2 Agnes may be lying"],
    ["#lesson=zero-knowledge", "Zero knowledge"],
    ["#lesson=paper", "The paper's protocol"],
  ]) {
    const player = await site.visit(LAPTOP, link);
    await player.sees(words);
    await player.page.context().close();
  }
});

test("a bad link gets a plain message, and its text stays text", async () => {
  const player = await site.visit(LAPTOP, "#play=<img src=x>");
  await player.sees('there is no puzzle called "<img src=x>"');
  assert.equal(await player.page.locator("img").count(), 0);
  for (const [link, words] of [
    ["#prove=paper&prover=oracle", 'there is no prover "oracle"'],
    ["#%E0%A4%A", "it names no puzzle"],
    [`#play=zeiger-${"r".repeat(100_000)}-9x9`, "incomplete or mistyped"],
  ]) {
    await player.page.goto(site.address + link);
    await player.sees(words);
  }
});

test("Back goes back a screen at a time, and Forward returns to a puzzle", async () => {
  const player = await site.visit(LAPTOP);
  await player.press("Escape Enter j Enter Enter");
  await waitForLink(player, "#play=first-01");
  await player.page.goBack();
  await player.sees("First steps 2");
  await player.page.goForward();
  await player.sees("4/9 filled");
  await player.press("Escape");
  await waitForLink(player, "");
  await player.sees("New puzzle");
});

test("Esc and Back agree, so Back from the home screen leaves the page", async () => {
  const player = await site.visit(LAPTOP);
  await player.press("Escape Enter j Enter Enter");
  await waitForLink(player, "#play=first-01");
  await player.press("Escape Escape Escape");
  await player.page.waitForFunction(() => history.state.depth === 1);
  await player.page.goBack();
  assert.equal(player.page.url(), "about:blank");
});

test("Back leads from one link to the one before", async () => {
  const player = await site.visit(LAPTOP, "#play=first-02");
  await player.page.goto(`${site.address}#lesson=paper`);
  await player.sees("The paper's protocol");
  await player.page.goBack();
  await player.sees("First steps 2");
});

test("Back asks before it throws a proof away", async () => {
  const player = await site.visit(LAPTOP);
  await player.press("Escape j j j Enter j Enter");
  await player.sees("Space begins");
  await player.press("Space Space");
  await player.page.evaluate(() => history.back());
  await player.sees("Leave this proof?");
  await waitForLink(player, "#prove=paper&protocol=paper&prover=honest");
  await player.press("y");
  await player.sees("Behind the scenes");
  await waitForLink(player, "");
});

test("a lesson's link leads back to the place where it was left", async () => {
  const player = await site.visit(LAPTOP, "#lesson=zero-knowledge");
  await player.press("ArrowDown ArrowDown ArrowDown ArrowUp");
  await player.reload();
  await player.sees("Checking is easy");
});
