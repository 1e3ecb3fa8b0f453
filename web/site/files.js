// Files that are picked, dropped or downloaded.

import { warn } from "./cover.js";
import * as editor from "./undercroft.js";

// All of it goes into the editor's memory.
const MAX_BYTES = 256e6;
const MAX_FILES = 5000;

/** Shows the browser's picker, for `"files"` or for a `"folder"`. */
export function pick(what) {
  const input = document.createElement("input");
  Object.assign(input, { type: "file", multiple: true, webkitdirectory: what === "folder" });
  input.oncancel = () => editor.picked([]);
  input.onchange = async () => {
    const files = [...input.files].map((file) => [file.webkitRelativePath || file.name, file]);
    editor.picked(await takeIn(files));
  };
  input.click();
}

export function acceptDrops() {
  const hint = document.getElementById("drop");
  addEventListener("dragover", (event) => {
    event.preventDefault();
    hint.hidden = !event.dataTransfer.types.includes("Files");
  });
  addEventListener("dragleave", () => (hint.hidden = true));
  addEventListener("drop", async (event) => {
    event.preventDefault();
    hint.hidden = true;
    const items = [...event.dataTransfer.items].filter(({ kind }) => kind === "file");
    editor.dropped(await takeIn(walk(items.map((it) => it.webkitGetAsEntry() ?? it.getAsFile()))));
  });
}

/** Each file in or under `entries`, with its path. */
async function* walk(entries) {
  const answer = (ask) => new Promise(ask);
  for (const entry of entries) {
    if (entry instanceof File) yield [entry.name, entry];
    else if (entry.isFile) yield [entry.fullPath.slice(1), await answer(entry.file.bind(entry))];
    else if (!entry.name.startsWith(".")) {
      const reader = entry.createReader();
      for (let some; (some = await answer(reader.readEntries.bind(reader))).length; ) yield* walk(some);
    }
  }
}

/** Copies files into the editor, all or none. Gives the names of those at the top, and of folders. */
async function takeIn(files) {
  const read = new Map();
  let size = 0;
  try {
    for await (const [path, file] of files) {
      if (path.split("/").some((part) => part.startsWith("."))) continue;
      if ((size += file.size) > MAX_BYTES || read.size === MAX_FILES) {
        throw new Error(`the limit is ${MAX_BYTES / 1e6} MB and ${MAX_FILES} files at once`);
      }
      read.set(path, new Uint8Array(await file.arrayBuffer()));
    }
  } catch (error) {
    warn(`Nothing was opened: ${error.message}`);
    return [];
  }
  const names = new Set([...read.keys()].map((path) => path.split("/")[0]));
  names.forEach((name) => editor.forget(name));
  read.forEach((bytes, path) => editor.add(path, bytes));
  return [...names];
}

export function download({ name, bytes }) {
  // With no type, some browsers add an extension of their own.
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
