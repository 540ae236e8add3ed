// Files and text that come into the game, or leave it.

/** One byte more than the game takes, so that it can refuse a file as too large. */
const LARGEST = (1 << 20) + 1;

/** An export may be larger than a puzzle. Even this is far more than a browser can store. */
const LARGEST_EXPORT = 32 << 20;

export function listenForFiles(picker, send) {
  const openExport = async (file) => {
    if (file.size <= LARGEST_EXPORT) send({ text: { name: file.name, text: await file.text() } });
    else send({ trouble: `Nothing was imported: ${file.name} is too large for a browser.` });
  };
  const open = async (file) => {
    try {
      const beginning = await file.slice(0, 64).text();
      if (beginning.startsWith("zeiger-progress ")) return await openExport(file);
      const bytes = new Uint8Array(await file.slice(0, LARGEST).arrayBuffer());
      send({ file: { name: file.name, bytes: [...bytes] } });
    } catch {
      send({ trouble: `${file.name} cannot be read. Is it a folder?` });
    }
  };
  const take = (event, data) => {
    // A prompt's field takes text by itself.
    if (event.target instanceof HTMLInputElement && data.files.length === 0) return;
    event.preventDefault();
    if (data.files.length > 0) open(data.files[0]);
    else send({ paste: data.getData("text/plain").slice(0, LARGEST) });
  };
  addEventListener("paste", (event) => take(event, event.clipboardData));
  addEventListener("drop", (event) => take(event, event.dataTransfer));
  addEventListener("dragover", (event) => event.preventDefault());
  picker.addEventListener("change", () => picker.files.length > 0 && open(picker.files[0]));
}

export function pickFile(picker) {
  // Or the same file could not be picked twice.
  picker.value = "";
  picker.click();
}

export function download(name, bytes) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** It fails with a sentence for the player. */
export async function copy(text) {
  // The older way also works on a page that is served over plain HTTP.
  const fill = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  try {
    if (!isCopied) await navigator.clipboard.writeText(text);
  } catch {
    throw "This browser did not let Zeiger copy that. The page's own address opens the puzzle too.";
  }
}
