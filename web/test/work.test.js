// A designer's day: making, sending, exporting and coming back.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { unzipSync } from "fflate";
import { scratchFile, undercroft, visit } from "./setting.js";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const made = (...words) => JSON.parse(undercroft(...words, "-o", "-"));
const lengthen = (editor) => editor.rebuild(() => editor.click("Length", /Slider/, 0.25));
/** An autosave waits half a second for more changes. */
const autosaved = () => pause(3000);

visit("a slider changes the level, and its link restores it here and on the desktop", async (editor) => {
  await editor.open();
  await editor.screenshot("opening");
  const before = await editor.level();
  await lengthen(editor);
  const after = await editor.level();
  assert.notDeepEqual(after.tiles, before.tiles);

  await editor.click(/^Share/);
  await editor.click("Copy a link");
  const link = await editor.until("a link", () => editor.page.evaluate(() => navigator.clipboard.readText()));
  const [address, code] = link.split("#");
  assert.equal(address, editor.address);
  assert.deepEqual(made("dungeon", "--code", link), after);

  const friend = await (await editor.neighbour()).open(`#${code}`);
  await friend.until("the link's level", async () => !(await friend.has("Cancel")));
  assert.deepEqual(await friend.level(), after);
  await friend.page.evaluate((damaged) => (location.hash = damaged), code.slice(0, -4));
  await friend.find(/^The link cannot be opened/);
});

visit("an export downloads, passes check, and opens again", async (editor) => {
  await editor.open();
  const { tiles } = await editor.level();
  const folder = scratchFile("unzipped");
  // The second zip must have the tileset as well.
  for (const name of ["first", "second"]) {
    await editor.press("Control+e");
    await editor.click(/TMX/);
    await editor.screenshot("export");
    await editor.click("Export…");
    const files = unzipSync(readFileSync(await editor.download(`${name}.tmx`)));
    assert.ok(Object.keys(files).some((file) => file.endsWith(".png")));
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    for (const [file, bytes] of Object.entries(files)) writeFileSync(join(folder, file), bytes);
    undercroft("check", join(folder, `${name}.tmx`));

    await editor.pick(Object.keys(files).map((file) => join(folder, file)));
    await editor.find(`${name}.tmx`, /Button/);
    await editor.proved();
  }
  assert.deepEqual((await editor.level()).tiles, tiles);
});

visit("work and presets survive a reload, and another tab leaves them alone", async (editor) => {
  await editor.open();
  await lengthen(editor);
  await editor.click(/^Presets/);
  await editor.click("Save these settings…");
  const preset = await editor.download("long halls.ron");
  await autosaved();
  const other = await (await editor.neighbour()).open();
  assert.ok(!(await other.has("dungeon 1 •")));
  await other.page.close();

  for (let time = 0; time < 2; time++) {
    await editor.reload();
    await editor.find("dungeon 1 •");
  }
  await editor.click(/^Presets/);
  await editor.find("long halls");
  await editor.screenshot("reloaded");
  await editor.press("Escape");
  assert.deepEqual(await editor.level(), made("dungeon", "--preset", preset, "--seed", "4"));

  await autosaved();
  await editor.reload();
  assert.ok(await editor.has("dungeon 1"), "saved work is not offered again");
});

visit("a seed gives the same level as on the desktop", async (editor) => {
  await editor.open();
  const themed = ["caverns", "prison", "temple"].map((it) => ["dungeon", "--theme", it, "--length", "20"]);
  const tower = ["dungeon", "--preset", "tower", "--templates", "standard"];
  for (const [index, words] of [["dungeon"], tower, ...themed, ["cube"], ["world", "--filled"]].entries()) {
    undercroft(...words, "--seed", "1", "-o", `seed-${index}.json`);
    await editor.show(scratchFile(`seed-${index}.json`));
    await editor.enter("Seed", "12345678901234567890");
    await editor.find("seed 12345678901234567890");
    await editor.proved();
    assert.deepEqual(await editor.level(), made(...words, "--seed", "12345678901234567890"), `${words}`);
  }
});

visit("a map finds a tileset that is dropped with it, and says if there is none", async (editor) => {
  undercroft("dungeon", "--seed", "3", "--length", "5", "-o", "whole.tmx");
  const map = readFileSync(scratchFile("whole.tmx"), "utf8");
  const [tileset] = map.match(/<tileset .*?<\/tileset>/s);
  const link = '<tileset firstgid="1" source="../art/walls.tsx"/>';
  writeFileSync(scratchFile("linked.tmx"), map.replace(tileset, link));
  writeFileSync(scratchFile("walls.tsx"), tileset.replace(' firstgid="1"', ""));

  await editor.open();
  await editor.drop(scratchFile("linked.tmx"));
  await editor.find(/walls\.tsx.*the browser has no such file/s);
  await editor.drop(scratchFile("walls.tsx"), scratchFile("linked.tmx"));
  await editor.find("linked.tmx", /Button/);
  assert.deepEqual((await editor.level()).tiles, made("export", "whole.tmx").tiles);
});

visit("a folder of templates and a theme are picked", async (editor) => {
  await editor.open();
  const theme = inProject("assets/themes/tomb.ron");
  await editor.rebuild(() => editor.pick(theme, () => editor.click("Load a theme…")));
  await editor.find("Following tomb.ron");
  await editor.pick(inProject("assets/templates"), () => editor.click("Yours…"));
  await editor.find(/^\d+ templates from templates$/);
});

visit("every kind of level shows, and can be played", async (editor) => {
  await editor.open();
  for (const file of ["cube-ambush.ron", "lighthouse-world.json", "castle-plan.json", "abbey.ron"]) {
    await editor.show(inProject(`levels/${file}`));
    await pause(2000);
    await editor.screenshot(file);
  }
  await editor.press("p", "ArrowRight");
  await editor.find("Inside");
  await editor.screenshot("playtest");
});

visit("the 3D views draw as a graphics card would have them", async (editor) => {
  await editor.open("&quality=full");
  await editor.press("F2");
  await editor.click("3D");
  // A picture of nothing packs into far less.
  const isDrawn = (name) => async () => (await editor.screenshot(name)).length > 80_000;
  await editor.until("the overview", isDrawn("3d"));
  await editor.press("p");
  await editor.click("Inside");
  await editor.until("the view inside", isDrawn("inside"));
});
