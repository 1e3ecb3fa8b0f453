// One thread of the editor, on the page's memory.

import init, { work } from "./undercroft.js";
import { signal } from "./signals.js";

// As much as Rust gives a thread on a desktop.
const STACK = 2 << 20;

onmessage = async ({ data: { module, memory } }) => {
  try {
    await init({ module_or_path: module, memory, thread_stack_size: STACK });
    work();
  } catch (error) {
    signal("crash", String(error));
  }
};
