// Keeping the editor's files from one visit to the next, in IndexedDB.

const OWN_FOLDER = ".undercroft/";
const LOCK = "/lock";
/** Of the designer's files, the newest are kept, up to this many bytes. */
const ROOM = 64e6;

const result = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

export class Storage {
  #database;

  static async open() {
    const request = indexedDB.open("undercroft", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("files", { keyPath: "path" });
    const storage = new Storage();
    storage.#database = await result(request);
    return storage;
  }

  /** All that is kept, but for the autosaves of editors that are open in other tabs. */
  async files() {
    const all = await result(this.#database.transaction("files").objectStore("files").getAll());
    const own = all.filter(({ path }) => path.startsWith(OWN_FOLDER));
    const busy = [];
    for (const { path } of own.filter(({ path }) => path.endsWith(LOCK))) {
      if (!(await hold(path))) busy.push(path.slice(0, 1 - LOCK.length));
    }
    const kept = own.filter(({ path }) => !busy.some((folder) => path.startsWith(folder)));
    const stale = new Map();
    let room = ROOM;
    for (const file of all.filter((file) => !own.includes(file)).sort((a, b) => b.time - a.time)) {
      if (file.bytes.length > room) stale.set(file.path, null);
      else (room -= file.bytes.length), kept.push(file);
    }
    await this.change(stale);
    return kept;
  }

  /** `changes` has bytes by path, or null for a file that is gone. All are made, or none. */
  change(changes) {
    const transaction = this.#database.transaction("files", "readwrite");
    const files = transaction.objectStore("files");
    for (const [path, bytes] of changes) {
      if (bytes && path.startsWith(OWN_FOLDER) && path.endsWith(LOCK)) hold(path);
      if (bytes) files.put({ path, bytes, time: Date.now() });
      else files.delete(path);
    }
    transaction.commit();
    return new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
  }
}

/** Takes the lock if it is free, and says whether it was. The browser frees it with the page. */
function hold(name) {
  return new Promise((resolve) => {
    navigator.locks.request(name, { ifAvailable: true }, (lock) => {
      resolve(Boolean(lock));
      return lock && new Promise(() => {});
    });
  });
}
