// @ts-check
// Sends a form and takes its answer, with a sign of progress. Every verdict and all markup come from Rust.

/** @typedef {{body: Blob, fileName?: string}} Reply */

/** The one HTML file puts its own `send` here. */
const transport = {
  /** @type {(address: string, data: FormData | null, onSent: (share: number) => void) => Promise<Reply>} */
  send: (address, data, onSent) =>
    new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open(data ? "POST" : "GET", address);
      request.responseType = "blob";
      request.upload.addEventListener("progress", ({ loaded, total }) => onSent(loaded / total));
      request.addEventListener("error", reject);
      request.addEventListener("load", () => {
        const fileName = request.getResponseHeader("Content-Disposition")?.split('"')[1];
        resolve({ body: request.response, fileName });
      });
      request.send(data);
    }),
};

/** @param {Blob} body */
async function parsed(body) {
  return new DOMParser().parseFromString(await body.text(), "text/html");
}

/** Answers may overtake each other, so only the page that answers the latest request is shown. */
let latestRequest = 0;
let openRequests = 0;

/** A button that is replaced while it is pressed gets no click, so answers wait for this. */
let pointerRelease = Promise.resolve();
/** @type {Element | null} */
let pressedElement = null;
/** @type {Element | null} */
let lastPressed = null;

document.addEventListener("pointerdown", ({ target }) => {
  // An open menu swallows the release.
  if (!(target instanceof Element) || !target.closest("button, summary, a")) return;
  pressedElement = lastPressed = target;
  pointerRelease = new Promise((resolve) => {
    const waiting = new AbortController();
    const end = () => {
      waiting.abort();
      pressedElement = null;
      setTimeout(resolve);
    };
    for (const type of ["click", "pointercancel", "contextmenu"]) document.addEventListener(type, end, { signal: waiting.signal });
    document.addEventListener("pointerup", () => setTimeout(() => waiting.signal.aborted || end(), 400), { signal: waiting.signal });
  });
});

/** @param {number} change */
function countRequests(change) {
  openRequests += change;
  if (openRequests > 0) document.querySelector("main")?.setAttribute("aria-busy", "true");
  else document.querySelector("main")?.removeAttribute("aria-busy");
}

/** @param {Promise<unknown>} work */
function whileBusy(work) {
  countRequests(1);
  return work.finally(() => countRequests(-1));
}

/** Shows the share that is sent, and then the seconds of work. Quick work shows nothing. */
function watchProgress() {
  const begun = Date.now();
  const panel = document.getElementById("progress");
  const bar = panel?.querySelector("progress");
  let sent = 1;
  const timer = setInterval(() => {
    if (sent < 1) bar?.setAttribute("value", String(sent));
    else bar?.removeAttribute("value");
    const seconds = Math.floor((Date.now() - begun) / 1000);
    const words = sent < 1 ? panel?.dataset.sending : `${panel?.dataset.working} ${seconds ? `${seconds} s` : ""}`;
    panel?.querySelector("span")?.replaceChildren(words ?? "");
    panel?.removeAttribute("hidden");
  }, 400);
  countRequests(1);
  return {
    onSent: (/** @type {number} */ share) => (sent = share),
    end() {
      clearInterval(timer);
      panel?.setAttribute("hidden", "");
      countRequests(-1);
    },
  };
}

/** Puts the result of an action in view, and gives it the focus. @param {Element | null | undefined} element */
function bringToView(element) {
  if (!(element instanceof HTMLElement)) return;
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.closest("details")?.toggleAttribute("open", element.closest("details")?.open || !element.matches("summary"));
  element.focus({ preventScroll: true });
  const { top, bottom } = element.getBoundingClientRect();
  const covered = element.closest(".bar") ? 0 : (document.querySelector(".bar")?.clientHeight ?? 0);
  if (top < 0 || bottom > innerHeight - covered) element.scrollIntoView({ block: "start" });
}

/** @param {HTMLFormElement} form @param {Element | null} cause The server's own words, if it gave any. */
function showFailure(form, cause) {
  const alert = cause ?? document.createElement("div");
  if (!cause) {
    alert.className = "verdict bad";
    alert.setAttribute("role", "alert");
    alert.textContent = document.getElementById("progress")?.dataset.failed ?? "";
  }
  alert.id = "failure";
  form.before(alert);
  bringToView(alert);
}

/**
 * Saves the answer if it is a file, and else hands the page to `show`. Returns whether a file was saved.
 * @param {HTMLFormElement} form @param {FormData} data @param {(page: Document) => void} show
 */
async function exchange(form, data, show) {
  const request = ++latestRequest;
  const progress = watchProgress();
  document.getElementById("failure")?.remove();
  try {
    const reply = await transport.send(form.getAttribute("action") ?? "", data, progress.onSent);
    if (reply.fileName) {
      const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(reply.body), download: reply.fileName });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      return true;
    }
    const page = await parsed(reply.body);
    await pointerRelease;
    if (request !== latestRequest) return false;
    if (page.querySelector("main form")) show(page);
    else showFailure(form, page.getElementById("result"));
  } catch {
    if (request === latestRequest) showFailure(form, null);
  } finally {
    progress.end();
  }
  return false;
}
