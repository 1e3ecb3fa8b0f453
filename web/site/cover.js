// What the page says itself: its progress, a warning, or why the editor cannot go on.

const [cover, state, cause, reload, warning] = ["cover", "state", "cause", "reload", "warning"].map(
  (id) => document.getElementById(id),
);
const bar = cover.querySelector("progress");
let hasStopped = false;

reload.onclick = () => location.reload();
warning.querySelector("button").onclick = () => (warning.hidden = true);

/** An error whose message is for the designer. */
export class Refusal extends Error {}

/** `share` is from 0 to 1, or left out if it is unknown. */
export function progress(text, share) {
  if (hasStopped) return;
  state.textContent = text;
  if (Number.isFinite(share)) bar.value = share;
  else bar.removeAttribute("value");
}

export function uncover() {
  cover.hidden = !hasStopped;
}

export function warn(text) {
  warning.firstChild.textContent = text;
  warning.hidden = false;
}

/** Only the first failure is shown, as the rest follow from it. */
export function stop(text, detail = "") {
  if (hasStopped) return;
  hasStopped = true;
  state.textContent = text;
  cause.textContent = detail;
  cause.hidden = !detail;
  bar.hidden = true;
  cover.hidden = reload.hidden = false;
}
