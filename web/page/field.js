// A prompt's text is typed into a real field. So a phone shows its keyboard, and every way of
// typing and pasting works.

export class Field {
  #input;
  #game;

  constructor(input, game, send) {
    this.#input = input;
    this.#game = game;
    input.addEventListener("input", () => send({ typed: input.value }));
  }

  /** `field` is null if no prompt is open. */
  show(field, screen) {
    const input = this.#input;
    if (field === null) {
      if (!input.hidden) this.#game.focus();
      input.hidden = true;
      return;
    }
    const { left, top, width, height } = screen.boxOf(field);
    const overhang = height / 4;
    Object.assign(input.style, {
      left: `${left}px`,
      top: `${top - overhang}px`,
      width: `${width}px`,
      height: `${height + 2 * overhang}px`,
    });
    if (input.hidden) input.value = field.text;
    input.hidden = false;
    input.focus();
  }
}
