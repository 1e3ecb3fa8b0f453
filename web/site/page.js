// Starts the editor, and does for it what only the page can.

import { Refusal, progress, stop, uncover, warn } from "./cover.js";
import { acceptDrops, download, pick } from "./files.js";
import { checkBrowser, fetchModule } from "./load.js";
import { inbox, settings, signal } from "./signals.js";
import { Storage } from "./storage.js";
import init, * as editor from "./undercroft.js";

/** Those that share a study. More would mostly wait for the allocator, which has one lock. */
const THREADS = Math.min(navigator.hardwareConcurrency || 2, 8);
/** Besides those: six jobs as on a desktop, the autosave, and the cube's plots. */
const MAX_WORKERS = THREADS + 8;

const canvas = document.getElementById("editor");
const on = (what, act) => inbox.addEventListener(what, ({ detail }) => act(detail));
const next = (what) => new Promise((resolve) => on(what, resolve));

on("crash", crash);
on("wake", () => editor.repaint());
on("pick", pick);
on("download", download);
on("refuse", warn);
on("unlink", () => history.replaceState(null, "", location.pathname + location.search));
on("controls", (json) => (globalThis.controls = JSON.parse(json)));
start().catch((error) => {
  if (error instanceof Refusal) stop(error.message);
  else stop("The editor could not start.", String(error));
});

async function start() {
  await checkBrowser();
  const module = await fetchModule();
  progress("Starting the editor");
  const { memory, is_page } = await init({ module_or_path: module });
  is_page.value = 1;
  hireWorkers(module, memory);
  editor.prepare(THREADS);
  await Promise.all([next("prepared"), keepFiles()]);

  if (history.state?.hasCrashed) settings.set("crashed", "");
  history.replaceState(null, "");
  addEventListener("error", ({ message }) => crash(message));
  addEventListener("unhandledrejection", ({ reason }) => crash(String(reason)));
  canvas.addEventListener("webglcontextlost", () => {
    stop("The browser took the graphics card away from the editor. Reload to go on with your work.");
  });
  editor.open();
  followLink();
  addEventListener("hashchange", followLink);
  acceptDrops();
  takeInput();
  followTitle();

  await next("shown");
  uncover();
  canvas.focus();
  performance.mark("shown");
}

function crash(cause) {
  console.error(cause);
  history.replaceState({ hasCrashed: true }, "");
  stop("The editor has crashed. Reload, and it will offer your unsaved work back.", cause);
}

function hireWorkers(module, memory) {
  const workers = [];
  on("hire", () => {
    if (workers.length === MAX_WORKERS) return;
    const worker = new Worker("worker.js", { type: "module" });
    worker.onmessage = ({ data }) => signal(data.what, data.detail);
    worker.onerror = ({ message }) => crash(message ?? "A worker could not be started.");
    worker.postMessage({ module, memory });
    workers.push(worker);
  });
}

/** Without storage the editor still works, but forgets. */
async function keepFiles() {
  const complain = (error) =>
    warn(`The browser will not keep your work, so save it before you leave. ${error?.message ?? ""}`);
  try {
    const storage = await Storage.open();
    for (const { path, bytes } of await storage.files()) editor.restore(path, bytes);
    const keep = async () => storage.change(editor.changes());
    on("keep", () => keep().catch(complain));
  } catch (error) {
    complain(error);
  }
}

function followLink() {
  if (location.hash.length > 1) editor.follow(location.hash.slice(1));
}

/** winit gives the window's title to the canvas. */
function followTitle() {
  const copy = () => (document.title = canvas.getAttribute("alt"));
  new MutationObserver(copy).observe(canvas, { attributeFilter: ["alt"] });
}

/** The browser keeps only the clipboard, reloading, full screen, its tabs and its own tools. */
function takeInput() {
  canvas.addEventListener("keydown", (event) => {
    const isChord = (event.ctrlKey || event.metaKey) && /^[cvxri1-9]$/i.test(event.key);
    if (!isChord && !["F5", "F11", "F12"].includes(event.key)) event.preventDefault();
  });
  for (const type of ["contextmenu", "wheel", "auxclick"]) {
    canvas.addEventListener(type, (event) => event.preventDefault(), { passive: false });
  }
}
