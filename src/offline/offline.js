// @ts-check
// Stands in for the server in the one HTML file: a worker answers, and the address is what follows the `#`.
(() => {
  const textOf = (/** @type {string} */ id) => document.getElementById(id)?.textContent ?? "";
  const workerAddress = URL.createObjectURL(new Blob([textOf("worker")], { type: "text/javascript" }));
  /** @type {Worker | null} */
  let worker = null;

  function languages() {
    const asked = new URLSearchParams(location.hash.split("?")[1]).get("language");
    if (asked) remembered.set("language", asked);
    return asked ?? remembered.get("language") ?? navigator.languages.join();
  }

  /** @param {[string, string | File]} entry */
  const read = async ([control, value]) =>
    typeof value === "string" ? { control, text: value } : { control, text: value.name, bytes: await value.arrayBuffer() };

  transport.send = async (address, data) => {
    const entries = await Promise.all([...(data ?? [])].map(read));
    return new Promise((resolve, reject) => {
      if (!worker) {
        worker = new Worker(workerAddress);
        worker.postMessage({ program: textOf("program") });
      }
      const channel = new MessageChannel();
      channel.port1.addEventListener("message", ({ data: reply }) => {
        if (reply) return resolve({ body: new Blob([reply.bytes]), fileName: reply.fileName });
        // It has run out of memory, most likely, and cannot go on.
        worker = null;
        reject(new Error("no answer"));
      });
      channel.port1.start();
      const now = new Date();
      const today = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
      const files = entries.flatMap(({ bytes }) => bytes ?? []);
      worker.postMessage({ address, entries, languages: languages(), today }, [channel.port2, ...files]);
    });
  };

  async function open() {
    const request = ++latestRequest;
    const reply = await transport.send(location.hash.slice(1) || "/", null, () => {});
    const page = await parsed(reply.body);
    if (request !== latestRequest) return;
    page.querySelector("noscript")?.remove();
    document.title = page.title;
    document.documentElement.lang = page.documentElement.lang;
    document.body.replaceChildren(...page.body.childNodes);
    document.querySelectorAll("a[href^='/']").forEach((link) => link.setAttribute("href", `#${link.getAttribute("href")}`));
    window.scrollTo(0, 0);
    bringToView(document.querySelector("[autofocus]"));
    await start();
  }

  document.addEventListener("click", (event) => {
    const address = event.target instanceof Element && event.target.closest("a[href^='/']")?.getAttribute("href");
    if (!address) return;
    event.preventDefault();
    location.hash = address;
  });

  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (!(form instanceof HTMLFormElement) || form.method !== "get") return;
    event.preventDefault();
    const query = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
    location.hash = `${form.getAttribute("action")}?${query}`;
  });

  // A change of address also fires `popstate`, which the old page must not answer.
  let shown = location.hash;
  window.addEventListener("popstate", (event) => {
    if (location.hash !== shown) event.stopImmediatePropagation();
  }, { capture: true });
  window.addEventListener("hashchange", () => {
    shown = location.hash;
    open();
  });
  // So that unsaved work on the Form is known on every page.
  Keeper.all.set("notification", new Keeper("notification", true));
  noteInHistory({});
  open();
})();
