// What every test has: a server, a browser, the command line and a folder for what it makes.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { Editor } from "./editor.js";

const { TARGET, CHROMIUM } = process.env;
export const site = join(TARGET, "site");
const scratch = join(TARGET, "web-test");
mkdirSync(scratch, { recursive: true });

export const scratchFile = (name) => join(scratch, name);

/** Runs the desktop's command line in the scratch folder, and throws if it fails. */
export const undercroft = (...words) =>
  execFileSync(join(TARGET, "debug/undercroft"), words, { cwd: scratch, encoding: "utf8", stdio: "pipe" });

const tool = join(TARGET, "web-tool/debug/undercroft-web-tool");
const server = spawn(tool, ["serve", site, "0"], { stdio: ["ignore", "pipe", "inherit"] });
export const address = String(await once(server.stdout, "data")).match(/http\S+/)[0];

const browser = await chromium.launch({
  executablePath: CHROMIUM,
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"],
});
after(async () => {
  server.kill();
  await browser.close();
});

/** A test on a new browser profile. It fails if anything is asked of another host. */
export function visit(name, body) {
  test(name, async (report) => {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    // With no graphics card, a frame in 3D can take seconds.
    context.setDefaultTimeout(120_000);
    const asked = [];
    context.on("request", (request) => asked.push(request));
    const editor = new Editor(await context.newPage(), address, scratch);
    try {
      await body(editor, report);
    } catch (error) {
      await editor.screenshot(`failed ${name}`);
      throw error;
    } finally {
      await context.close();
    }
    const isHarmless = (it) => it.method() === "GET" && /^(blob:)?http:\/\/127\.0\.0\.1:/.test(it.url());
    assert.deepEqual(asked.filter((it) => !isHarmless(it)).map((it) => it.url()), []);
  });
}
