// The browser's storage. Every name begins with "zeiger/", since pages may share one storage.

const STORED = 0;
const FULL = 1;
const REFUSED = 2;

/** What the browser would not take. It lasts until the page is closed. */
const unsaved = new Map();

/** Even a look at `localStorage` throws, where the player has blocked it. */
function tried(act, otherwise) {
  try {
    return act();
  } catch {
    return otherwise;
  }
}

export function read(name) {
  return unsaved.get(name) ?? tried(() => localStorage.getItem(name), null);
}

export function names() {
  const stored = tried(() => Object.keys(localStorage), []);
  return [...new Set([...stored, ...unsaved.keys()])].filter((name) => name.startsWith("zeiger/"));
}

export function write(name, text) {
  try {
    localStorage.setItem(name, text);
    unsaved.delete(name);
    return STORED;
  } catch (error) {
    unsaved.set(name, text);
    return error.name === "QuotaExceededError" ? FULL : REFUSED;
  }
}

export function remove(name) {
  unsaved.delete(name);
  tried(() => localStorage.removeItem(name));
}
