// The game's WebAssembly, and the functions that it calls. `../src` is the other side.

import { download } from "./files.js";
import { Jobs } from "./jobs.js";
import * as storage from "./storage.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder();

function today() {
  const now = new Date();
  const parts = [now.getFullYear(), now.getMonth() + 1, now.getDate()];
  return parts.map((part) => String(part).padStart(2, "0")).join("-");
}

export class Game {
  jobs;
  /** The message of the panic that has stopped the game, if one has. */
  panic;
  #exports;
  /** What the game is about to fetch. */
  #message;
  #frame;

  static async start(module, opening) {
    const game = new Game();
    game.#exports = (await WebAssembly.instantiate(module, { page: game.#imports() })).exports;
    game.jobs = new Jobs(game.#exports);
    game.#exports.start(game.#offer(JSON.stringify(opening)));
    return game;
  }

  handle(event) {
    // Half of a pair of surrogates is no character, and the game would refuse it.
    const wellFormed = (_, value) =>
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
    this.#exports.handle(this.#offer(JSON.stringify(event, wellFormed)));
  }

  frame() {
    this.#exports.frame();
    return this.#frame;
  }

  #offer(text) {
    this.#message = encoder.encode(text);
    return this.#message.length;
  }

  /** WebAssembly hands its addresses over as signed numbers. */
  #bytes(address, length) {
    return new Uint8Array(this.#exports.memory.buffer, address >>> 0, length);
  }

  #imports() {
    const text = (address, length) => decoder.decode(this.#bytes(address, length));
    return {
      copy_message: (address, length) => this.#bytes(address, length).set(this.#message),
      show: (address, length) => (this.#frame = JSON.parse(text(address, length))),
      report_panic: (address, length) => (this.panic = text(address, length)),
      pause: () => this.jobs.pause(),
      now: () => performance.now(),
      wall_time: () => Date.now(),
      today: () => this.#offer(today()),
      stored: (name, length) => {
        const stored = storage.read(text(name, length));
        return stored === null ? -1 : this.#offer(stored);
      },
      stored_names: () => this.#offer(storage.names().join("\n")),
      store: (name, length, value, size) => storage.write(text(name, length), text(value, size)),
      remove: (name, length) => storage.remove(text(name, length)),
      download: (name, length, bytes, size) =>
        download(text(name, length), this.#bytes(bytes, size)),
    };
  }
}
