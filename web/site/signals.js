// What the editor calls, on the page or on a worker.

const isWorker = typeof document === "undefined";

/** Where signals arrive on the page. */
export const inbox = new EventTarget();

/** It arrives later even on the page, so that the editor is never called while it is running. */
export function signal(what, detail, transfer = []) {
  if (isWorker) postMessage({ what, detail }, transfer);
  else queueMicrotask(() => inbox.dispatchEvent(new CustomEvent(what, { detail })));
}

export function download(name, shared) {
  const bytes = shared.slice();
  signal("download", { name, bytes }, [bytes.buffer]);
}

/** What the address says after `?`, and what the page adds. */
export const settings = new URLSearchParams(location.search);

export const setting = (name) => settings.get(name) ?? undefined;
export const address = () => location.origin + location.pathname;
export const userAgent = () => navigator.userAgent;
