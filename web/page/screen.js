// The grid of characters, drawn on a canvas.

import { drawShape } from "./shapes.js";

/** In CSS pixels, so that the browser's zoom changes them. Five columns or two rows fit a finger. */
const USUAL_WIDTH = 11;
const FINGER_WIDTH = 8.4;
const FINGER_HEIGHT = 20;

/** The width of the font's letters, as a part of its size. */
const ADVANCE = 0.602;

const isLight = matchMedia("(prefers-color-scheme: light)");
const isCoarse = matchMedia("(pointer: coarse)");
const wantsLessMotion = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * The size of a character in a window of this size. It shrinks only as far as the game needs.
 * On a phone, 43 columns hold a board of 8×8, and 94 hold a proof beside the buttons.
 */
function characterSize(width, height, isTouch) {
  const isUpright = height > width;
  const fewestRows = isUpright ? 32 : isTouch ? 18 : 16;
  const wanted = isUpright ? width / 43 : width / 94;
  const forFingers = Math.max(wanted, Math.min(FINGER_WIDTH, width / (isUpright ? 40 : 80)));
  const columnWidth = Math.min(USUAL_WIDTH, width / 40, isTouch ? forFingers : Infinity);
  const rowHeight = Math.min(Math.max(2 * columnWidth, FINGER_HEIGHT), height / fewestRows);
  return { width: Math.min(columnWidth, rowHeight / 1.8), height: rowHeight };
}

const css = (colour) => `#${colour.toString(16).padStart(6, "0")}`;

export class Screen {
  columns = 0;
  rows = 0;
  #element;
  #canvas;
  #pen;
  #hasBeenTouched = false;
  #onChange;
  /** In the screen's own pixels, which are whole so that blocks and lines join without seams. */
  #cell;
  #margin;
  #density;

  constructor(element, onChange) {
    this.#element = element;
    this.#canvas = element.querySelector("canvas");
    this.#pen = this.#canvas.getContext("2d", { alpha: false });
    this.#onChange = () => onChange(this.describe());
    addEventListener("resize", this.#onChange);
    for (const query of [isLight, isCoarse, wantsLessMotion]) {
      query.addEventListener("change", this.#onChange);
    }
    // A phone may drop a hidden page's picture.
    this.#canvas.addEventListener("contextrestored", this.#onChange);
    this.#watchDensity();
  }

  /** A window that moves to another screen changes its density, but not its size. */
  #watchDensity() {
    const changed = () => {
      this.#watchDensity();
      this.#onChange();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", changed, { once: true });
  }

  /** A laptop with a touch screen gets big buttons once they are needed. */
  noteTouch() {
    const wasTouch = this.#isTouch();
    this.#hasBeenTouched = true;
    if (!wasTouch) this.#onChange();
  }

  #isTouch() {
    return isCoarse.matches || this.#hasBeenTouched;
  }

  /** Fits the canvas to the window, and gives what the game must know of it. */
  describe() {
    const box = this.#element.getBoundingClientRect();
    const size = characterSize(box.width, box.height, this.#isTouch());
    const density = (this.#density = devicePixelRatio);
    const whole = (length) => Math.max(1, Math.floor(length * density + 0.001));
    const cell = (this.#cell = { width: whole(size.width), height: whole(size.height) });
    const [width, height] = [whole(box.width), whole(box.height)];
    this.columns = Math.min(Math.floor(width / cell.width), 500);
    this.rows = Math.min(Math.floor(height / cell.height), 250) || 1;
    this.#margin = Math.floor((width - this.columns * cell.width) / 2);
    Object.assign(this.#canvas, { width, height });
    this.#canvas.style.width = `${width / density}px`;
    // For the tests, which must know where to tap.
    this.#canvas.dataset.grid = JSON.stringify(this.boxOf({ x: 0, y: 0, width: 1 }));
    return {
      columns: this.columns,
      rows: this.rows,
      isLight: isLight.matches,
      isTouch: this.#isTouch(),
      wantsLessMotion: wantsLessMotion.matches,
    };
  }

  get rowHeight() {
    return this.#canvas.height / this.rows / this.#density;
  }

  /** The rows share the pixels that are left over, so that they fill the window. */
  #topOf(row) {
    return Math.round((row * this.#canvas.height) / this.rows);
  }

  /** The column and the row at a place in the window. The margins count as the nearest cell. */
  cellAt(x, y) {
    const column = Math.floor((x * this.#density - this.#margin) / this.#cell.width);
    const row = Math.floor(y / this.rowHeight);
    return [Math.max(0, Math.min(column, this.columns - 1)), Math.min(row, this.rows - 1)];
  }

  /** Where a piece of a row is in the window. */
  boxOf({ x, y, width }) {
    return {
      left: (this.#margin + x * this.#cell.width) / this.#density,
      top: y * this.rowHeight,
      width: (width * this.#cell.width) / this.#density,
      height: this.rowHeight,
    };
  }

  draw(rows) {
    for (const { y, runs } of rows) {
      const top = this.#topOf(y);
      const height = this.#topOf(y + 1) - top;
      this.#pen.save();
      this.#pen.beginPath();
      this.#pen.rect(0, top, this.#canvas.width, height);
      this.#pen.clip();
      this.#drawPaper(runs, top, height);
      this.#drawInk(runs, top, height);
      this.#pen.restore();
    }
  }

  /** The first and the last run reach into the margins. */
  #drawPaper(runs, top, height) {
    let left = 0;
    let right = this.#margin;
    for (const run of runs) {
      right += run.signs.length * run.columns * this.#cell.width;
      this.#pen.fillStyle = css(run.paper);
      this.#pen.fillRect(
        left,
        top,
        (run === runs.at(-1) ? this.#canvas.width : right) - left,
        height,
      );
      left = right;
    }
  }

  #drawInk(runs, top, height) {
    const pen = this.#pen;
    const size = Math.min(this.#cell.width / ADVANCE, this.#cell.height / 1.15);
    const baseline = top + Math.round(height / 2 + 0.35 * size);
    const thin = Math.max(1, Math.round(size / 16));
    let left = this.#margin;
    let font;
    pen.textAlign = "center";
    for (const { signs, columns, ink, bold, italic, underlined, struck } of runs) {
      const width = columns * this.#cell.width;
      const wanted = `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px Zeiger, monospace`;
      pen.fillStyle = pen.strokeStyle = css(ink);
      if (underlined) pen.fillRect(left, baseline + 2 * thin, signs.length * width, thin);
      if (struck) pen.fillRect(left, Math.round(top + height / 2), signs.length * width, thin);
      for (const sign of signs) {
        if (sign !== " " && !drawShape(pen, sign, { left, top, width, height, thin })) {
          if (font !== wanted) pen.font = font = wanted;
          pen.fillText(sign, left + width / 2, baseline, width + thin);
        }
        left += width;
      }
    }
  }
}
