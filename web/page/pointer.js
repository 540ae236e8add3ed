// Clicks, taps, drags, swipes and the wheel.

/** In pixels: a finger that moves further than this does not tap. */
const SLIP = 12;

/** A swipe is sent in steps of this many rows. */
const STEP_ROWS = 2;

/** Turns a movement into steps, and keeps what is left over. */
class Swipe {
  x = 0;
  y = 0;

  constructor(screen, send) {
    this.screen = screen;
    this.send = send;
  }

  /** `x` and `y` are the pixels by which the view should move. */
  move(place, x, y) {
    const step = STEP_ROWS * this.screen.rowHeight;
    this.x += x;
    this.y += y;
    for (const [axis, back, onward] of [
      ["x", "ArrowLeft", "ArrowRight"],
      ["y", "ArrowUp", "ArrowDown"],
    ]) {
      while (Math.abs(this[axis]) >= step) {
        this.send({ swipe: [...place, this[axis] < 0 ? back : onward] });
        this[axis] -= Math.sign(this[axis]) * step;
      }
    }
  }
}

export function listenForPointers(element, screen, send) {
  const placeOf = (event) => screen.cellAt(event.clientX, event.clientY);
  const wheel = new Swipe(screen, send);
  let drag = null;

  element.addEventListener("pointerdown", (down) => {
    if (down.isPrimary) drag = { down, last: down, swipe: new Swipe(screen, send), isTap: true };
  });
  element.addEventListener("pointermove", (event) => {
    if (drag === null || !event.isPrimary || event.buttons !== 1) return;
    const { down, last, swipe } = drag;
    const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (drag.isTap && distance > SLIP) {
      drag.isTap = false;
      send({ grab: placeOf(down) });
    }
    // The game decides whether a movement selects cells or pans.
    const hasMoved = String(placeOf(event)) !== String(placeOf(last));
    if (!drag.isTap && hasMoved) send({ drag: placeOf(event) });
    swipe.move(placeOf(down), last.clientX - event.clientX, last.clientY - event.clientY);
    drag.last = event;
  });
  // A phone shows its keyboard only in answer to a click.
  element.addEventListener("click", (event) => {
    const { down, isTap } = drag ?? { down: event, isTap: true };
    drag = null;
    // The browser may move a tap towards the middle of what it hits, so the first touch counts.
    if (isTap) send({ click: placeOf(down) });
    if (down.pointerType === "touch") screen.noteTouch();
  });
  element.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    drag = null;
    send({ rightClick: placeOf(event) });
  });
  element.addEventListener(
    "wheel",
    (event) => {
      // With Ctrl, the wheel zooms.
      if (event.ctrlKey) return;
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : screen.rowHeight;
      wheel.move(placeOf(event), event.deltaX * unit, event.deltaY * unit);
    },
    { passive: true },
  );
}
