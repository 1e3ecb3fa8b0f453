// The page round the editor: its size, its speed, its hosts and its failures.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname, join } from "node:path";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { site, visit } from "./setting.js";

test("the download is at most 10 MB in Brotli", (report) => {
  // The gzip is fetched only from a host that cannot send the Brotli.
  const fetched = readdirSync(site).filter((name) => !name.endsWith(".gz"));
  const bytes = fetched.reduce((sum, name) => sum + readFileSync(join(site, name)).length, 0);
  report.diagnostic(`${bytes} bytes`);
  assert.ok(bytes <= 10e6);
});

visit("it starts, and rebuilds with new seeds that differ from visit to visit", async (editor, report) => {
  const seeds = new Set();
  for (let time = 0; time < 2; time++) {
    await editor.open();
    const shown = await editor.page.evaluate(() => performance.getEntriesByName("shown")[0].startTime);
    const builds = [];
    for (let last = "seed 4"; builds.length < 5; seeds.add(last)) {
      await editor.press("n");
      last = (await editor.find(new RegExp(`^(?!${last}$)seed \\d+$`))).value;
      builds.push((await editor.find(/^\d+ ms$/)).value);
    }
    report.diagnostic(`first level at ${Math.round(shown)} ms; rebuilds in ${builds.join(", ")}`);
    await editor.press("Alt+w");
    await editor.click("Discard");
    await pause(3000);
  }
  assert.equal(seeds.size, 10);
});

visit("it answers while long work runs", async (editor) => {
  await editor.open();
  await editor.click("Length", /Slider/, 0.99);
  await editor.press("Control+f");
  await editor.click("Range");
  const count = async () => JSON.stringify(await editor.controls());
  const begun = await count();
  await editor.until("the study to go on", async () => (await count()) !== begun);
  await editor.screenshot("explore");
  await editor.click("Close");
  await editor.press("Control+b");
  await editor.find("cube 1");
});

visit("it runs in a folder of a host that sends no headers", async (editor) => {
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
  const host = createServer(async (request, response) => {
    const path = request.url.split("?")[0];
    const name = path.endsWith("/") ? "index.html" : basename(path);
    response.setHeader("Content-Type", types[extname(name)] ?? "application/gzip");
    response.end(await readFile(join(site, name)).catch(() => ""));
  });
  await once(host.listen(0, "127.0.0.1"), "listening");
  try {
    editor.address = `http://127.0.0.1:${host.address().port}/games/undercroft/`;
    await editor.open();
    assert.ok(await editor.page.evaluate(() => crossOriginIsolated));
  } finally {
    host.close().closeAllConnections();
  }
});

visit("it says that WebGL is missing", async (editor) => {
  await editor.page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await assert.rejects(editor.open(), /needs WebGL 2/);
  await editor.screenshot("no webgl");
});

visit("it shows its progress, and says if the download fails", async (editor) => {
  const { page } = editor;
  const network = await page.context().newCDPSession(page);
  const slow = { offline: false, latency: 0, downloadThroughput: 1e6, uploadThroughput: -1 };
  await network.send("Network.enable");
  await network.send("Network.emulateNetworkConditions", slow);
  await page.goto(editor.address);
  await page.getByText(/Loading the editor: [1-9]\d%/).waitFor();
  await editor.screenshot("loading");
  await page.route("**/*.wasm.*", (route) => route.fulfill({ status: 404 }));
  await assert.rejects(editor.reload(), /could not be fetched \(404\)/);
});

visit("after a crash it says so, and offers the work back", async (editor) => {
  await editor.open();
  await editor.rebuild(() => editor.press("n"));
  await pause(3000);
  await editor.page.evaluate(() => reportError(new WebAssembly.RuntimeError("unreachable")));
  await assert.rejects(editor.controls(), /has crashed/);
  await editor.screenshot("crash");
  await editor.reload();
  await editor.click("Recover");
  await editor.find("dungeon 1 •");
});
