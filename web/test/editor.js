// The editor in a page, worked by mouse and keyboard. Controls are found by their names.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

export class Editor {
  constructor(page, address, scratch) {
    Object.assign(this, { page, address, scratch });
    page.on("console", (it) => it.type() === "error" && console.error(it.text().slice(0, 2000)));
  }

  /** Another tab of the same browser. */
  async neighbour() {
    return new Editor(await this.page.context().newPage(), this.address, this.scratch);
  }

  /** `rest` follows the query: more settings, or a fragment. */
  async open(rest = "") {
    await this.page.goto(`${this.address}?controls${rest}`);
    return this.shown();
  }

  async reload() {
    await this.page.reload();
    return this.shown();
  }

  async shown() {
    await this.page.waitForFunction(() => {
      const [cover, reload] = ["cover", "reload"].map((id) => document.getElementById(id));
      return cover?.hidden || reload?.hidden === false;
    });
    await this.proved();
    return this;
  }

  async controls() {
    const [controls, failure] = await this.page.evaluate(() => {
      const cover = document.getElementById("cover");
      return [globalThis.controls ?? [], !cover.hidden && cover.innerText];
    });
    if (failure) throw new Error(failure);
    return controls;
  }

  /** Waits for `find` to give something. */
  async until(what, find) {
    for (const end = Date.now() + 90_000; Date.now() < end; await pause(50)) {
      const found = await find();
      if (found) return found;
    }
    const names = (await this.controls()).map(({ name, value }) => name ?? value).filter(Boolean);
    throw new Error(`gave up waiting for ${what}, among: ${names.join(" | ")}`);
  }

  /** The control whose name or text is `wanted`, a string or a pattern. */
  find(wanted, role = /./) {
    const fits = (text) => text && (wanted.test?.(text) ?? text === wanted);
    const isIt = (it) => role.test(it.role) && (fits(it.name) || fits(it.value));
    return this.until(wanted, async () => (await this.controls()).findLast(isIt));
  }

  async has(name) {
    return (await this.controls()).some((it) => it.name === name);
  }

  async proved() {
    await this.frames();
    await this.find(/^(Never stuck|Proved finishable|Relies on returning)$/);
  }

  frames() {
    return this.page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
  }

  /** `along` is the share of the way across it. */
  async click(wanted, role = /Button|Radio|CheckBox/, along = 0.5) {
    // A menu or a dialog takes a frame to find its place.
    await this.find(wanted, role);
    await this.frames();
    const [left, top, right, bottom] = (await this.find(wanted, role)).box;
    await this.page.mouse.move(left + (right - left) * along, (top + bottom) / 2);
    await this.frames();
    await this.page.mouse.down();
    await this.page.mouse.up();
    await this.frames();
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.frames();
    }
  }

  async enter(field, text) {
    await this.click(field, /TextInput/);
    await this.press("Control+a");
    await this.page.keyboard.type(text);
    await this.press("Enter");
  }

  /** Does `act`, and waits for the level that it builds. */
  async rebuild(act) {
    await act();
    await this.find(/ •$/, /Button/);
    await this.find(/^\d+ ms$/);
    await this.proved();
  }

  /** Answers the dialog that asks for a name, and gives the path of the download. */
  async download(name) {
    const arrival = this.page.waitForEvent("download");
    arrival.catch(() => {});
    await this.enter("File name", name);
    const download = await arrival;
    const path = join(this.scratch, download.suggestedFilename());
    await download.saveAs(path);
    return path;
  }

  /** The level that is shown, as it is saved. */
  async level() {
    await this.press("Control+Shift+s");
    return JSON.parse(readFileSync(await this.download("saved.json")));
  }

  /** Does `act`, and answers the picker that it opens. */
  async pick(paths, act = () => this.press("Control+o")) {
    const [picker] = await Promise.all([this.page.waitForEvent("filechooser"), act()]);
    await picker.setFiles(paths);
  }

  /** Drops files or folders from the disk, as the system would. */
  async drop(...files) {
    const session = await this.page.context().newCDPSession(this.page);
    const drag = { x: 640, y: 360, data: { items: [], files, dragOperationsMask: 1 } };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, ...drag });
    }
  }

  /** Drops a level, and waits for its tab. */
  async show(path) {
    await this.drop(path);
    await this.find(basename(path), /Button/);
    await this.proved();
  }

  screenshot(name) {
    return this.page.screenshot({ path: join(this.scratch, `${name}.png`) });
  }
}
