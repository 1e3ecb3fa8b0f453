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
  const response = await fetch("undercroft.wasm.gz", { cache: "no-cache" }).catch(() => null);
  if (!response?.ok) {
    throw new Refusal(`The editor could not be fetched (${response?.status ?? "no connection"}).`);
  }
  const [probe, body] = response.body.tee();
  const reader = probe.getReader();
  // Some hosts have the browser inflate a .gz file.
  const isPacked = (await reader.read()).value?.[0] === 0x1f;
  reader.cancel();
  const total = isPacked ? Number(response.headers.get("Content-Length")) : 0;
  const counted = body.pipeThrough(counter(total));
  const plain = isPacked ? counted.pipeThrough(new DecompressionStream("gzip")) : counted;
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(plain, { headers }));
}

function counter(total) {
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
  let loaded = 0;
  return new TransformStream({
    transform(chunk, next) {
      loaded += chunk.length;
      const of = total ? ` of ${megabytes(total)}` : "";
      progress(`Loading the editor: ${megabytes(loaded)}${of} MB`, loaded / total);
      next.enqueue(chunk);
    },
  });
}
