// Puts the game, its script and its font into one HTML file: node assemble.js GAME.wasm PAGE.html

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";
import subsetFont from "subset-font";

const [game, page] = process.argv.slice(2);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const text = (path) => readFileSync(here(path), "utf8");

/**
 * Parts of the names of functions in which no job ever pauses. Asyncify leaves them alone, which
 * makes the page 0.3 MB smaller. If a job did pause in one, `asyncify-asserts` would stop the game.
 */
const NEVER_PAUSING = [
  ...["drop_in_place", "4core3fmt", "3tui6canvas", "3tui7widgets"],
  ...["3tui3app", "3tui5popup", "6puzzle4read", "6puzzle5words", "6deduce7wording"],
  ...["View$GT$4draw", "View$GT$7heading", "8commands", "7browser5frame"],
  ...["5store4save", "5store4past", "5store5slots", "5store6solves", "5store8settings"],
  ...["3tui7screens*draw", "3tui5theme", "3tui4keys"],
  ...["6deduce8argument", "6deduce5pairs", "6deduce7easiest", "6zeiger4game", "5slice4sort"],
  ...["5print4page", "5print7picture", "5print4grid", "5print4flow"],
  ...["encoding_rs", "pdf_writer", "unicode_"],
  ...["jiff", "kasuari", "ratatui", "serde", "textwrap", "toml"],
];

/** Asyncify lets a job stop in the middle, so that the page stays alive. See page/jobs.js. */
function gameThatCanPause() {
  const rewritten = `${page}.wasm`;
  const passes = [
    "--asyncify",
    "--pass-arg=asyncify-imports@page.pause",
    `--pass-arg=asyncify-removelist@${NEVER_PAUSING.map((part) => `*${part}*`)}`,
    "--pass-arg=asyncify-asserts",
    "-O1",
    "--merge-similar-functions",
    "--duplicate-function-elimination",
    // Functions that are alike then lie together, and compress better.
    "--reorder-functions-by-name",
    "--strip-debug",
  ];
  const features = ["bulk-memory", "nontrapping-float-to-int", "reference-types", "multivalue"];
  execFileSync(process.execPath, [
    here("node_modules/binaryen/bin/wasm-opt"),
    ...[game, "-o", rewritten, ...passes],
    ...features.map((feature) => `--enable-${feature}`),
  ]);
  const bytes = readFileSync(rewritten);
  rmSync(rewritten);
  return gzipSync(bytes, { level: 9 });
}

/** Western letters, and every sign in the game's source. The browser's own fonts draw the rest. */
function signs() {
  const files = ["../src/tui", "../src/proof", "../src/puzzle", "../assets"].flatMap((folder) =>
    readdirSync(here(folder), { recursive: true }).map((file) => join(folder, file)),
  );
  const source = files.filter((file) => /\.(rs|toml)$/.test(file)).map(text);
  const latin = Array.from({ length: 0x180 }, (_, code) => String.fromCodePoint(code));
  const others = [...source.join("")].filter((sign) => sign >= "\u2000");
  return [...new Set([...latin, ...others])].join("");
}

function font(name, wanted) {
  const whole = readFileSync(here(`node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`));
  return subsetFont(whole, wanted, { targetFormat: "woff2" });
}

function script() {
  const options = { entryPoints: [here("page/main.js")], bundle: true, write: false };
  return buildSync({ ...options, format: "iife", target: "es2020" }).outputFiles[0].text;
}

mkdirSync(dirname(page), { recursive: true });
const wanted = signs();
const licences = [text("../LICENSE"), text("node_modules/dejavu-fonts-ttf/LICENSE")];
const parts = {
  licences: licences.join("\nThe font is a part of DejaVu Sans Mono.\n\n"),
  regular: (await font("DejaVuSansMono", wanted)).toString("base64"),
  bold: (await font("DejaVuSansMono-Bold", wanted)).toString("base64"),
  game: gameThatCanPause().toString("base64"),
  script: script(),
};
const html = text("page/index.html").replace(/\/\* (\w+) \*\//g, (_, name) => parts[name]);
writeFileSync(page, html);
console.log(`Wrote ${page}: ${(Buffer.byteLength(html) / 1e6).toFixed(2)} MB.`);
