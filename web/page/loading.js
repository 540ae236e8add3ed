// The game and its font are in the page itself, as base64.

function bytesIn(id) {
  const element = document.getElementById(id);
  const text = element.textContent.trim();
  element.remove();
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The browser reads the game while it is still being unpacked. */
export async function loadGame() {
  const stream = new Response(bytesIn("wasm")).body.pipeThrough(new DecompressionStream("gzip"));
  const headers = { "content-type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(stream, { headers }));
}

export function loadFonts() {
  const load = async (id, weight) => {
    document.fonts.add(await new FontFace("Zeiger", bytesIn(id), { weight }).load());
  };
  // A browser that blocks a page's fonts draws with one of its own.
  return Promise.allSettled([load("regular", "normal"), load("bold", "bold")]);
}
