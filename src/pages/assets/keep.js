// @ts-check
// Keeps what was entered, and the chosen files, in this browser, so that going back or reloading loses nothing.
// Where the browser keeps nothing, the pages still work until they are reloaded.

const DAY_MS = 24 * 3600 * 1000;
/** Chromium lets every page from a disk read the storage of every other. */
const isStorageShared = location.protocol === "file:";

/** For this tab alone, and never personal. */
const remembered = {
  /** @param {string} key */
  get(key) {
    try {
      return sessionStorage.getItem(`listv ${key}`);
    } catch {
      return null;
    }
  },
  /** @param {string} key @param {string} value */
  set(key, value) {
    try {
      sessionStorage.setItem(`listv ${key}`, value);
    } catch {
      /* See above. */
    }
  },
};

/** Shared storage holds only ciphertext. The key is in this page's entries of the history, which no other page can read.
 * @type {{id: string, secret?: number[]}} */
const tab = history.state?.tab ?? {
  id: (!isStorageShared && remembered.get("tab")) || `${Date.now()} ${Math.random()}`,
  secret: isStorageShared ? [...crypto.getRandomValues(new Uint8Array(32))] : undefined,
};
if (!isStorageShared) remembered.set("tab", tab.id);

/** @param {object} state @param {boolean} isNewEntry */
function noteInHistory(state, isNewEntry = false) {
  history[isNewEntry ? "pushState" : "replaceState"]({ ...history.state, ...state, tab }, "");
}

/** @type {Promise<IDBDatabase | null>} */
const database = new Promise((resolve) => {
  const opening = indexedDB.open("listv", 2);
  opening.addEventListener("upgradeneeded", () => {
    // Version 1 held files unencrypted.
    Array.from(opening.result.objectStoreNames).forEach((name) => opening.result.deleteObjectStore(name));
    opening.result.createObjectStore("kept").createIndex("until", "until");
  });
  opening.addEventListener("success", () => resolve(opening.result));
  opening.addEventListener("error", () => resolve(null));
  opening.addEventListener("blocked", () => resolve(null));
}).catch(() => null);

/** @template T @param {(store: IDBObjectStore) => IDBRequest<T>} job @param {IDBTransactionMode} mode @returns {Promise<T | undefined>} */
async function withStore(job, mode = "readwrite") {
  const transaction = (await database)?.transaction("kept", mode);
  if (!transaction) return undefined;
  const request = job(transaction.objectStore("kept"));
  // A write must not wait for this page, which may be about to close. A large read would end before it has its result.
  if (mode === "readwrite") transaction.commit();
  return new Promise((resolve) => {
    transaction.addEventListener("complete", () => resolve(request.result));
    transaction.addEventListener("abort", () => resolve(undefined));
  });
}

/** @param {"encrypt" | "decrypt"} way @param {Uint8Array<ArrayBuffer>} iv @param {BufferSource} bytes */
async function cipher(way, iv, bytes) {
  if (!tab.secret) return bytes;
  const key = await crypto.subtle.importKey("raw", new Uint8Array(tab.secret), "AES-GCM", false, [way]);
  return crypto.subtle[way]({ name: "AES-GCM", iv }, key, bytes);
}

const otherTabs = new BroadcastChannel("listv");
const tellOtherTabs = otherTabs.postMessage.bind(otherTabs);

/** What one form keeps. A lasting one belongs to no tab, and stays until it is removed. */
class Keeper {
  /** By the form's id. @type {Map<string, Keeper>} */
  static all = new Map();
  /** By the name of their control. @type {Map<string, File[]>} */
  files = new Map();
  /** The same files on the disk, until the page is left. @type {Map<string, File[]>} */
  originals = new Map();
  /** `sent` is the request whose answer is shown, and `unsaved` the downloads that are still due.
   * @type {{entries?: [string, string][], sent?: [string, string][], unsaved?: string[]}} */
  state = {};
  /** Ends when all that was asked so far is done. @type {Promise<unknown>} */
  ready = Promise.resolve();
  /** Whether the browser has taken all of it. */
  isStored = true;

  /** @param {string} id @param {boolean} lasts */
  constructor(id, lasts) {
    this.lasts = lasts && !isStorageShared;
    this.name = `${this.lasts ? "" : tab.id} ${id}`;
    this.recall();
  }

  /** @param {HTMLFormElement} form */
  static of(form) {
    const keeper = Keeper.all.get(form.id) ?? new Keeper(form.id, "lasts" in form.dataset);
    Keeper.all.set(form.id, keeper);
    return keeper;
  }

  /** @param {() => Promise<unknown>} job */
  inTurn(job) {
    return (this.ready = this.ready.then(job).catch(() => (this.isStored = false)));
  }

  /** @param {string} part */
  async read(part) {
    const record = await withStore((store) => store.get(`${this.name} ${part}`), "readonly");
    return record && new Blob([await cipher("decrypt", record.iv, record.bytes)]);
  }

  /** @param {string} part @param {BufferSource} plain */
  async write(part, plain) {
    const iv = crypto.getRandomValues(new Uint8Array(12));
    const record = { iv, bytes: await cipher("encrypt", iv, plain), until: this.lasts ? Infinity : Date.now() + DAY_MS };
    if (await withStore((store) => store.put(record, `${this.name} ${part}`))) return;
    // Better nothing than an older state.
    this.isStored = false;
    await withStore((store) => store.delete(`${this.name} ${part}`));
  }

  recall() {
    return this.inTurn(async () => {
      const [state, all] = [await this.read("state"), await this.read("files")];
      const { files = [], ...rest } = JSON.parse((await state?.text()) ?? "{}");
      this.state = rest;
      this.files = new Map();
      let start = 0;
      for (const [control, name, size, lastModified] of all ? files : []) {
        const file = new File([all.slice(start, (start += size))], name, { lastModified });
        this.files.set(control, [...(this.files.get(control) ?? []), file]);
      }
    });
  }

  /** @param {Keeper["state"]} change */
  keep(change) {
    const isNews = !change.entries || JSON.stringify(change.entries) !== JSON.stringify(this.state.entries);
    Object.assign(this.state, change);
    return this.inTurn(async () => {
      const files = [...this.files].flatMap(([control, own]) => own.map(({ name, size, lastModified }) => [control, name, size, lastModified]));
      await this.write("state", new TextEncoder().encode(JSON.stringify({ ...this.state, files })));
      if (this.lasts && isNews) tellOtherTabs(this.name);
    });
  }

  /** A copy is kept, so that a later change on disk cannot move the rows under a correction.
   * @param {string} control @param {File[]} files */
  keepFiles(control, files) {
    this.originals.set(control, files);
    this.inTurn(async () => {
      this.files.delete(control);
      const copy = async (/** @type {File} */ file) => new File([await file.arrayBuffer()], file.name, file);
      if (files.length > 0) this.files.set(control, await Promise.all(files.map(copy)));
      await withStore((store) => store.delete(`${this.name} state`));
      await this.write("files", await new Blob([...this.files.values()].flat()).arrayBuffer());
    });
    return this.keep({});
  }

  /** The name of a file that no longer is as its copy. Chromium refuses to read such a file. @param {string} control */
  async changedFile(control) {
    for (const [nth, copy] of (this.files.get(control) ?? []).entries()) {
      const original = this.originals.get(control)?.[nth];
      const versions = original && Promise.all([original.text(), copy.text()]);
      if (await versions?.then(([now, then]) => now !== then, () => true)) return copy.name;
    }
    return undefined;
  }

  forget() {
    this.state = {};
    this.files.clear();
    return this.inTurn(() => forgetStored(this.name).then(() => this.lasts && tellOtherTabs(this.name)));
  }
}

/** @param {string} start Of their names. */
const forgetStored = (start) => withStore((store) => store.delete(IDBKeyRange.bound(`${start} `, `${start}!`)));

// Exports hold personal data, so what no tab has touched for a day is deleted.
withStore((store) => store.index("until").getAllKeys(IDBKeyRange.upperBound(Date.now())), "readonly").then((keys) =>
  keys?.forEach((key) => withStore((store) => store.delete(key))),
);
