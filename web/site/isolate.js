// A service worker that adds the headers which threads need, for hosts that cannot send them.

addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(clients.claim()));

addEventListener("fetch", (event) => {
  // Only documents and workers are asked for them.
  if (["document", "worker"].includes(event.request.destination)) {
    event.respondWith(fetch(event.request).then(isolated));
  }
});

function isolated(response) {
  // A redirect cannot be read or copied.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  const { status, statusText } = response;
  return new Response(response.body, { status, statusText, headers });
}
