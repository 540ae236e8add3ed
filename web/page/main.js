// Starts the game, sends it events, and shows its frames.

import { Field } from "./field.js";
import { copy, listenForFiles, pickFile } from "./files.js";
import { Game } from "./game.js";
import { Trail } from "./history.js";
import { listenForKeys } from "./keyboard.js";
import { loadFonts, loadGame } from "./loading.js";
import { listenForPointers } from "./pointer.js";
import { Reader } from "./reader.js";
import { Screen } from "./screen.js";

/** Most jobs end within this many milliseconds, and then show in the very next frame. */
const QUICK_JOB = 4;

/** A job runs for this many milliseconds, before the page gets its turn. */
const SLICE = 10;

/** A game that stops again within this many milliseconds is not started once more. */
const TOO_SOON = 1000;

const element = (id) => document.getElementById(id);

class Host {
  /** Null while it is being started. */
  #game = null;
  #module;
  #lastCrash = -Infinity;
  #timer;
  #isFrameAskedFor = false;
  /** Unlike a timer, a message is not delayed when it follows another. */
  #slices = new MessageChannel();
  #isSliceAskedFor = false;

  #screen = new Screen(element("game"), (screen) => this.send({ screen }));
  #reader = new Reader(element("screen-text"), element("news"));
  #field = new Field(element("field"), element("game"), (event) => this.send(event));
  #trail = new Trail((event) => this.send(event));

  async open(module) {
    this.#module = module;
    this.#slices.port1.onmessage = () => this.#runSlice();
    const send = (event) => this.send(event);
    listenForKeys(send);
    listenForPointers(element("game"), this.#screen, send);
    listenForFiles(element("picker"), send);
    addEventListener("pagehide", () => send("hidden"));
    document.addEventListener("visibilitychange", () => {
      send({ focus: !document.hidden });
      if (document.hidden) send("hidden");
    });
    addEventListener("blur", () => send({ focus: false }));
    addEventListener("focus", () => send({ focus: true }));
    await this.#start();
    element("game").focus();
  }

  async #start() {
    const isHosted = location.protocol.startsWith("http");
    this.#game = await Game.start(this.#module, {
      key: [...crypto.getRandomValues(new Uint8Array(32))],
      address: isHosted ? location.origin + location.pathname : null,
      locale: navigator.language,
      screen: this.#screen.describe(),
    });
    this.#trail.followAddress();
  }

  /** The frame follows at once, because a browser copies, or shows a keyboard, only during a tap. */
  send(event) {
    this.#safely((game) => {
      game.handle(event);
      game.jobs.run(QUICK_JOB);
      this.#show(game);
    });
  }

  #show(game) {
    const began = performance.now();
    const frame = game.frame();
    this.#screen.draw(frame.rows);
    this.#reader.show(frame, this.#screen.rows);
    this.#field.show(frame.field, this.#screen);
    this.#trail.show(frame);
    if (frame.copy !== null) copy(frame.copy).catch((trouble) => this.send({ trouble }));
    if (frame.pickFile) pickFile(element("picker"));

    clearTimeout(this.#timer);
    if (frame.nextChange !== null) {
      const wait = frame.nextChange - (performance.now() - began);
      this.#timer = setTimeout(() => this.#askForFrame(), wait);
    }
    this.#askForSlice(game);
  }

  #askForFrame() {
    if (this.#isFrameAskedFor) return;
    this.#isFrameAskedFor = true;
    requestAnimationFrame(() => {
      this.#isFrameAskedFor = false;
      this.#safely((game) => this.#show(game));
    });
  }

  #askForSlice(game) {
    if (this.#isSliceAskedFor || game.jobs.areDone()) return;
    this.#isSliceAskedFor = true;
    this.#slices.port2.postMessage(null);
  }

  #runSlice() {
    this.#isSliceAskedFor = false;
    this.#safely((game) => {
      if (game.jobs.run(SLICE)) this.#askForFrame();
      this.#askForSlice(game);
    });
  }

  /** A panic leaves the game's memory in any state. Everything is saved, so a new game takes over. */
  #safely(act) {
    const game = this.#game;
    if (game === null) return;
    try {
      act(game);
    } catch (error) {
      this.#game = null;
      const cause = game.panic ?? String(error);
      const isTooSoon = performance.now() - this.#lastCrash < TOO_SOON;
      this.#lastCrash = performance.now();
      if (isTooSoon) return giveUp(cause);
      this.#start().then(() => this.send({ crashed: cause }), giveUp);
    }
  }
}

function giveUp(cause) {
  element("game").hidden = true;
  element("message").hidden = false;
  element("message").textContent =
    "Zeiger has stopped. Your games are saved. If it never starts, try a newer browser. " +
    `The cause: ${cause}`;
}

Promise.all([loadGame(), loadFonts()])
  .then(([module]) => new Host().open(module))
  .catch(giveUp);
