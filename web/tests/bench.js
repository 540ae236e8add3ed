// Measures the page in headless Chromium: npm run bench. It fails if a target is missed.

import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { LAPTOP, PAGE, PHONE, Player, launch } from "./browser.js";
import { hardGrid } from "./puzzles.js";

const browser = await launch();

/**
 * Runs in the page. It times every call of the page's script by the browser, with the painting of
 * the canvas, which a look at one pixel forces.
 */
function watch() {
  const times = (window.times = { input: [], animation: [], slice: [] });
  const timed = (kind, act) => (argument) => {
    const began = performance.now();
    act(argument);
    if (kind !== "slice")
      document.querySelector("canvas").getContext("2d").getImageData(0, 0, 1, 1);
    times[kind].push(performance.now() - began);
  };
  // Playwright adds listeners and asks for frames too.
  const isOurs = () => new Error().stack.includes(location.pathname);
  const listen = EventTarget.prototype.addEventListener;
  EventTarget.prototype.addEventListener = function (type, act, options) {
    const isInput = ["keydown", "click", "paste"].includes(type) && isOurs();
    listen.call(this ?? window, type, isInput ? timed("input", act) : act, options);
  };
  const askForFrame = requestAnimationFrame;
  window.requestAnimationFrame = (act) => askForFrame(isOurs() ? timed("animation", act) : act);
  const { set } = Object.getOwnPropertyDescriptor(MessagePort.prototype, "onmessage");
  Object.defineProperty(MessagePort.prototype, "onmessage", {
    set(act) {
      set.call(this, timed("slice", act));
    },
  });
  new MutationObserver((_, observer) => {
    if (!document.getElementById("screen-text")?.textContent) return;
    observer.disconnect();
    askForFrame(() => (window.firstFrame = performance.now()));
  }).observe(document, { childList: true, subtree: true });
}

async function visit(device, link, play) {
  const context = await browser.newContext(device);
  await context.addInitScript(watch);
  const player = await Player.open(context, pathToFileURL(PAGE).href + link);
  await player.page.waitForFunction(() => window.firstFrame);
  await play?.(player);
  const seen = await player.page.evaluate(() => ({
    ...window.times,
    firstFrame: window.firstFrame,
  }));
  await context.close();
  return seen;
}

const wait = (seconds) => new Promise((done) => setTimeout(done, 1000 * seconds));

async function slowly(player, keys, seconds = 0.05) {
  for (const key of keys.split(" ")) {
    await player.press(key);
    await wait(seconds);
  }
}

/** `part` says which of the values must meet the target: 0.5 is the median, and 1 the largest. */
function report(name, values, target, part) {
  const sorted = values.toSorted((one, other) => one - other);
  const at = (share) => sorted[Math.ceil(share * sorted.length) - 1];
  const figures = [0.5, 0.95, 1].map((share) => at(share).toFixed(1).padStart(7)).join("");
  const isMet = at(part) <= target;
  if (!isMet) process.exitCode = 1;
  console.log(
    `${name.padEnd(44)}${figures}${String(target).padStart(7)}  ${isMet ? "" : "MISSED"}`,
  );
}

console.log(`${"".padEnd(44)} median    95%   most target`);
report("The file, MB", [statSync(PAGE).size / 1e6], 2.5, 1);

for (const [name, device] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  const openings = [];
  while (openings.length < 7) openings.push((await visit(device, "")).firstFrame);
  report(`Opening to first frame, ${name}, ms`, openings, 400, 0.5);

  const playing = await visit(device, "#play=stride-14", async (player) => {
    for (let round = 0; round < 10; round++) {
      if (device.hasTouch) {
        for (const cell of ["B2", "C4", "E5"]) await player.tapCell(cell);
        await player.tapDigit(2);
        await player.tap("undo");
      } else {
        await slowly(player, "l 2 j n 1 3 n u h k");
      }
    }
  });
  report(`${device.hasTouch ? "Tap" : "Key"} to frame, ${name}, ms`, playing.input, 20, 0.95);

  const proving = await visit(device, "#prove=paper", async (player) => {
    await player.sees("Agnes says");
    await player.press("a");
    await wait(20);
  });
  report(`An animation's frame, ${name}, ms`, proving.animation, 20, 0.95);
}

const JOBS = {
  "the audit": ["", "Escape j j j Enter End Enter", "The audit passed"],
  "a 12×12 expert puzzle": ["", "Escape j Enter h h h j h h h j h Enter", "filled"],
  "hints on a 10×10": ["#play=giant-12", "i Enter i Enter i Enter i Enter i Enter f i", "reason"],
  "a kit of cards": ["#play=paper", "Control+p l Enter", "Downloaded"],
  slides: ["#play=paper", "Control+p l l Enter", "Downloaded"],
  "the simulator's counts": ["", "Escape j j j Enter End k k Enter Space", "2,000 real"],
  "running to a verdict": ["#prove=giant-12", "v v", "Brian now knows"],
  "solving 64×64 for 10 s": [`#prove=${hardGrid()}`, "z", "10 s so far"],
};
const frames = [];
for (const [name, [link, keys, ending]] of Object.entries(JOBS)) {
  const { input, animation, slice } = await visit(LAPTOP, link, async (player) => {
    await slowly(player, keys, 0.2);
    await player.sees(ending);
    await slowly(player, "Escape", 0.5);
  });
  // Some work is done a little in each frame, and has no slices.
  if (slice.length > 0) report(`A slice of ${name}, ms`, slice, 50, 1);
  frames.push(...input, ...animation);
}
report("A frame before, in or after a job, ms", frames, 50, 1);
await browser.close();
