// Seeing that the browser can run the editor, and fetching it.

import { Refusal, progress } from "./cover.js";

export async function checkBrowser() {
  const gl = document.createElement("canvas").getContext("webgl2");
  if (!gl) {
    throw new Refusal(
      "The editor needs WebGL 2, which this browser lacks or has turned off. " +
        "Turn on hardware acceleration in its settings, or use another browser.",
    );
  }
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  if (!globalThis.WebAssembly || !globalThis.DecompressionStream) {
    throw new Refusal("This browser is too old for the editor, or has WebAssembly turned off.");
  }
  if (!isSecureContext) {
    throw new Refusal("The editor needs threads, which browsers give only over HTTPS or on localhost.");
  }
  if (!crossOriginIsolated) await isolate();
}

/** Loads the page again through `isolate.js`, but only once. */
async function isolate() {
  const refusal = new Refusal(
    "The editor needs threads, which the browser has not given this page. " +
      "Open it in a tab of its own, in a window that is not private.",
  );
  if (history.state?.hasTried) {
    history.replaceState(null, "");
    throw refusal;
  }
  try {
    await navigator.serviceWorker.register("isolate.js");
    await navigator.serviceWorker.ready;
  } catch {
    throw refusal;
  }
  history.replaceState({ hasTried: true }, "");
  location.reload();
  await new Promise(() => {});
}

/** It is inflated and compiled as it arrives. */
export async function fetchModule() {
  const size = get("undercroft.size").then(async (it) => Number(await it?.text()));
  // Brotli is smaller, but only a host can have the browser inflate it.
  let { start, body } = await peek("undercroft.wasm.br").catch(() => ({}));
  if (start !== WASM) {
    body?.cancel();
    ({ start, body } = await peek("undercroft.wasm.gz"));
    if (start !== WASM) body = body.pipeThrough(new DecompressionStream("gzip"));
  }
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(body.pipeThrough(counter(await size)), { headers }));
}

const WASM = "0,97,115,109";
const get = (name) => fetch(name, { cache: "no-cache" }).catch(() => null);

/** A file's first four bytes, and the whole of it. */
async function peek(name) {
  const response = await get(name);
  if (!response?.ok) {
    throw new Refusal(`The editor could not be fetched (${response?.status ?? "no connection"}).`);
  }
  const [probe, body] = response.body.tee();
  const reader = probe.getReader();
  const start = String((await reader.read()).value?.slice(0, 4));
  reader.cancel();
  return { start, body };
}

function counter(total) {
  let loaded = 0;
  return new TransformStream({
    transform(chunk, next) {
      const share = (loaded += chunk.length) / total;
      progress(`Loading the editor${total ? `: ${Math.floor(share * 100)}%` : ""}`, share);
      next.enqueue(chunk);
    },
  });
}
