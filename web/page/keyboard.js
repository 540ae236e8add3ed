// Keys. The browser keeps its own: zoom, reload, the function keys, and Shift-Tab to leave the game.

const NAMED = /^(Arrow\w+|Enter|Escape|Tab|Backspace|Delete|Home|End|PageUp|PageDown)$/;

/** The game prints and saves in the browser's place. */
const WITH_CONTROL = ["p", "s"];

function eventFor(pressed) {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = pressed;
  const isOneSign = [...key].length === 1;
  // Some keyboards type [ and ] with AltGr, or on a Mac with Option.
  const isTypedWithAlt = altKey && isOneSign && !/[a-z0-9]/i.test(key);
  if (pressed.getModifierState("AltGraph") || isTypedWithAlt) return isOneSign ? { key } : null;
  if (ctrlKey || metaKey) {
    const letter = key.toLowerCase();
    return WITH_CONTROL.includes(letter) && !altKey && !shiftKey ? { control: letter } : null;
  }
  if (altKey || (shiftKey && key === "Tab")) return null;
  if (shiftKey && key.startsWith("Arrow")) return { shift: key };
  return isOneSign || NAMED.test(key) ? { key } : null;
}

export function listenForKeys(send) {
  addEventListener("keydown", (pressed) => {
    const isInField = pressed.target instanceof HTMLInputElement;
    if (pressed.isComposing || (isInField && !["Enter", "Escape"].includes(pressed.key))) return;
    const event = eventFor(pressed);
    if (event === null) return;
    pressed.preventDefault();
    send(event);
  });
}
