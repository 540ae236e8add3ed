// Long jobs without threads, which a page from a disk or a plain host cannot have.
//
// A job calls `pause` often. Once its time is up, Asyncify unwinds its calls into a piece of memory,
// and later rewinds them from there. Rust keeps a second stack in memory, which Asyncify does not
// save. So each job has such a stack of its own.

/** The bytes for a job's stack, and as many again for its unwound calls. */
const STACK = 2 << 20;

/** What `asyncify_get_state` gives. */
const UNWINDING = 1;
const REWINDING = 2;

export class Jobs {
  #exports;
  /** The jobs that have begun. Each has its `memory`, and its `stackPointer` when it paused. */
  #paused = [];
  #spareMemory = [];
  #running;
  #deadline = 0;

  constructor(exports) {
    this.#exports = exports;
  }

  areDone() {
    return this.#paused.length === 0 && this.#exports.waiting_jobs() === 0;
  }

  /**
   * Runs jobs in turn, for so many milliseconds. Gives whether one has ended.
   *
   * Those that have begun come first. So a job that was cancelled ends before the one that takes
   * its place begins, and two jobs never share the queue of rayon's one thread.
   */
  run(milliseconds) {
    this.#deadline = performance.now() + milliseconds;
    for (let count = this.#exports.waiting_jobs() - this.#fresh(); count > 0; count--) {
      this.#paused.push({ memory: null });
    }
    let hasEnded = false;
    while (this.#paused.length > 0 && performance.now() < this.#deadline) {
      const job = this.#paused.shift();
      if (this.#resume(job)) {
        this.#spareMemory.push(job.memory);
        hasEnded = true;
      } else {
        this.#paused.push(job);
      }
    }
    return hasEnded;
  }

  #fresh() {
    return this.#paused.filter((job) => job.memory === null).length;
  }

  /** Gives whether the job has ended. */
  #resume(job) {
    const game = this.#exports;
    const ownStackPointer = game.__stack_pointer.value;
    this.#running = job;
    if (job.memory === null) {
      job.memory = this.#spareMemory.pop() ?? game.reserve(2 * STACK) >>> 0;
      game.__stack_pointer.value = job.memory + 2 * STACK;
    } else {
      game.__stack_pointer.value = job.stackPointer;
      game.asyncify_start_rewind(job.memory);
    }
    game.run_job();
    const isPaused = game.asyncify_get_state() === UNWINDING;
    if (isPaused) game.asyncify_stop_unwind();
    game.__stack_pointer.value = ownStackPointer;
    return !isPaused;
  }

  pause() {
    const game = this.#exports;
    const job = this.#running;
    if (game.asyncify_get_state() === REWINDING) {
      game.asyncify_stop_rewind();
    } else if (performance.now() >= this.#deadline) {
      job.stackPointer = game.__stack_pointer.value;
      // Asyncify's piece of memory begins with its own first and last address.
      new Uint32Array(game.memory.buffer, job.memory, 2).set([job.memory + 8, job.memory + STACK]);
      game.asyncify_start_unwind(job.memory);
    }
  }
}
