// Opens the built page in headless Chromium, and plays it as a user would.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { after, before } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

export const PAGE =
  process.env.ZEIGER_HTML ??
  fileURLToPath(new URL("../../target/web/zeiger.html", import.meta.url));

const touch = { hasTouch: true, isMobile: true, deviceScaleFactor: 3 };
export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 390, height: 844 }, ...touch };
export const SIDEWAYS = { viewport: { width: 844, height: 390 }, ...touch };

/** Only for a machine that is stuck. No test depends on speed. */
const PATIENCE = 60_000;

export function launch() {
  const folders = process.env.PATH.split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const executablePath = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  assert(executablePath, "These tests need Chromium on the PATH.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** A browser and a static host, for all the tests of a file. */
export function setUp() {
  const server = createServer((_, reply) =>
    reply.writeHead(200, { "content-type": "text/html" }).end(readFileSync(PAGE)),
  );
  const site = {
    /** A player with a storage of their own. */
    async visit(device, link = "", { from = site.address, prepare } = {}) {
      const context = await site.browser.newContext({ colorScheme: "dark", ...device });
      if (prepare) await context.addInitScript(prepare);
      return Player.open(context, from + link);
    },
  };
  before(async () => {
    site.browser = await launch();
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    site.address = `http://127.0.0.1:${server.address().port}/zeiger/`;
    site.onDisk = pathToFileURL(PAGE).href;
  });
  after(async () => {
    await site.browser.close();
    server.close();
  });
  return site;
}

export class Player {
  /** Errors of the page's script, and anything that it has tried to fetch. */
  faults = [];

  static async open(context, address) {
    const player = new Player();
    const page = (player.page = await context.newPage());
    page.setDefaultTimeout(PATIENCE);
    page.on("pageerror", (error) => player.faults.push(error.message));
    page.on("console", (line) => line.type() === "error" && player.faults.push(line.text()));
    page.on("request", (request) => {
      const isFetched = !request.isNavigationRequest() && !/^(data|blob):/.test(request.url());
      if (isFetched) player.faults.push(request.url());
    });
    await page.goto(address);
    return player.waitForAFrame();
  }

  async waitForAFrame() {
    await this.page.waitForFunction(() => document.getElementById("screen-text").textContent);
    return this;
  }

  async reload() {
    await this.page.reload();
    await this.waitForAFrame();
  }

  /** Another tab of the same browser. */
  openTab(address) {
    return Player.open(this.page.context(), address);
  }

  text() {
    return this.page.locator("#screen-text").textContent();
  }

  /** Waits until the screen has these words. They may be wrapped. */
  async sees(words) {
    const isThere = (wanted) =>
      document.getElementById("screen-text").textContent.replace(/\s+/g, " ").includes(wanted);
    await this.page
      .waitForFunction(isThere, words)
      .catch(async () => assert.fail(`no "${words}" in\n${await this.text()}`));
    assert.deepEqual(this.faults, []);
  }

  async hasOnScreen(words) {
    return (await this.text()).replace(/\s+/g, " ").includes(words);
  }

  /** Keys by their names, with spaces between. */
  async press(keys) {
    for (const key of keys.split(" ")) await this.page.keyboard.press(key);
  }

  paste(text) {
    return this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    }, text);
  }

  /** The middle of a character's place, in the window. */
  async pointAt(column, row) {
    const { left, width, height } = JSON.parse(await this.page.getAttribute("canvas", "data-grid"));
    return [left + (column + 0.5) * width, (row + 0.5) * height];
  }

  /** The column and the row of the last place where these words stand. */
  async find(words) {
    await this.sees(words);
    const lines = (await this.text()).split("\n");
    const row = lines.findLastIndex((line) => line.includes(words));
    return [lines[row].lastIndexOf(words), row];
  }

  async tap(words) {
    await this.page.touchscreen.tap(...(await this.pointAt(...(await this.find(words)))));
  }

  /** A cell of the board is found by its column's letter and its row's number. */
  async pointOfCell(name) {
    const lines = (await this.text()).split("\n");
    const letters = lines.findIndex((line) => /^[\s◂]+[A-Z] {2,}[A-Z] /.test(line));
    const isItsRow = (line) => line.trimStart().startsWith(name.slice(1));
    const row = lines.findIndex((line, index) => index > letters && isItsRow(line));
    return this.pointAt(lines[letters].indexOf(name[0]), row);
  }

  async tapCell(name) {
    await this.page.touchscreen.tap(...(await this.pointOfCell(name)));
  }

  /** Taps a digit on the pad, whose line ends in all the digits in order. */
  async tapDigit(digit) {
    const lines = (await this.text()).split("\n");
    const row = lines.findLastIndex((line) => / 1 {3,}2( {3,}|$)/.test(line));
    const column = lines[row].indexOf(digit, lines[row].search(/ 1 {3,}2( {3,}|$)/));
    await this.page.touchscreen.tap(...(await this.pointAt(column, row)));
  }

  /** Drags a finger from one point of the window to another. */
  async swipe([fromX, fromY], [toX, toY]) {
    const session = await this.page.context().newCDPSession(this.page);
    const finger = (type, touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await finger("touchStart", [{ x: fromX, y: fromY }]);
    for (let part = 0.1; part < 1.01; part += 0.1) {
      await finger("touchMove", [
        { x: fromX + part * (toX - fromX), y: fromY + part * (toY - fromY) },
      ]);
    }
    await finger("touchEnd", []);
    await session.detach();
  }
}
