// The address and the Back button.
//
// Each open screen has an entry in the browser's history, with its `depth`. Entries that were made
// one after the other belong to one `walk`. A link, a reload or Forward begins a new walk.

const fragment = () => location.hash.slice(1);

export class Trail {
  #send;
  #walk;
  /** The depth of the walk's first entry. Null until the game has shown what a link opens. */
  #floor = null;
  /** The depth and the link of the game's front screen. */
  #front = null;
  /** The history is moving at our own request, or the game is following the history. */
  #isMoving = false;
  #isFollowing = false;

  constructor(send) {
    this.#send = send;
    addEventListener("popstate", () => this.#arrive());
  }

  /** Opens what the address names. */
  followAddress() {
    this.#walk = Math.random();
    this.#floor = null;
    this.#send({ link: fragment() });
  }

  show({ depth, link }) {
    this.#front = { depth, link };
    if (this.#isMoving || this.#isFollowing) return;
    if (this.#floor === null) {
      this.#floor = depth;
      return this.#write("replaceState", depth, link);
    }
    const shown = history.state?.depth;
    // The player has just changed the address, and `popstate` will follow.
    if (history.state?.walk !== this.#walk) return;
    if (depth > shown) {
      for (let next = shown + 1; next <= depth; next++) this.#write("pushState", next, link);
    } else if (depth < shown && shown > this.#floor) {
      this.#move(Math.max(depth, this.#floor) - shown);
    } else if (depth < shown || (link ?? "") !== fragment()) {
      this.#floor = Math.min(this.#floor, depth);
      this.#write("replaceState", depth, link);
    }
  }

  #write(how, depth, link) {
    const address = link === null ? location.href.split("#")[0] : `#${link}`;
    try {
      history[how]({ walk: this.#walk, depth }, "", address);
    } catch {
      // A browser limits how often a page may do this. The next frame tries again.
    }
  }

  #move(steps) {
    this.#isMoving = true;
    history.go(steps);
  }

  #arrive() {
    const wasOurMove = this.#isMoving;
    this.#isMoving = false;
    if (history.state?.walk !== this.#walk) return this.followAddress();
    if (wasOurMove) return this.show(this.#front);
    const steps = this.#front.depth - history.state.depth;
    if (steps < 0) return fragment() === "" ? this.show(this.#front) : this.followAddress();

    // Back means what Esc means. If that only closes a popup, or asks first, the history returns.
    this.#isFollowing = true;
    for (let step = 0; step < steps; step++) this.#send({ key: "Escape" });
    this.#isFollowing = false;
    const stepsNotTaken = this.#front.depth - history.state.depth;
    if (stepsNotTaken > 0) this.#move(stepsNotTaken);
    else this.show(this.#front);
  }
}
