// @ts-check
// Answers forms without leaving the page, and brings them back after a reload or a change of language.
// A form is replaced whole (`data-kept`), or gets its answer in `#result` (`data-in-place`).

const TYPING_PAUSE_MS = 250;
let typingTimer = 0;

/** @param {Element} target @param {Document} page */
function refresh(target, page) {
  const source = page.getElementById(target.id);
  if (source && source.innerHTML !== target.innerHTML) target.replaceChildren(...source.childNodes);
}

/** @param {ParentNode} form @returns {HTMLInputElement[]} */
const inputsOf = (form) => [...form.querySelectorAll("input")];

/** @param {ParentNode} form @param {string | null | undefined} name */
const inputNamed = (form, name) => inputsOf(form).find((input) => input.name === name);

/** @param {ParentNode} form */
const stepOf = (form) => form.querySelector("input[name=from][type=hidden]")?.getAttribute("value");

/** @param {Event} event */
function formOf({ target }) {
  const form = target instanceof Element && !target.closest(".filter") ? target.closest("form") : null;
  return form?.matches("[data-kept], [data-in-place]") ? form : null;
}

function keptForm() {
  const form = document.querySelector("form[data-kept], form[data-in-place]");
  return form instanceof HTMLFormElement ? form : null;
}

/** @param {HTMLFormElement} form @returns {[string, string][]} */
const entriesOf = (form) => [...new FormData(form)].flatMap(([name, value]) => (typeof value === "string" && name !== "token" ? [[name, value]] : []));

/** @param {HTMLFormElement} form @param {[string, string][]} entries */
function dataOf(form, entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  const token = inputNamed(form, "token");
  if (token) data.set("token", token.value);
  return data;
}

/** @param {HTMLFormElement} form */
function showKeptFiles(form) {
  for (const input of inputsOf(form).filter(({ type }) => type === "file")) {
    const files = Keeper.of(form).files.get(input.name) ?? [];
    const chosen = new DataTransfer();
    files.forEach((file) => chosen.items.add(file));
    input.files = chosen.files;
    form.querySelector(`.further [data-clears=${input.name}]`)?.toggleAttribute("hidden", files.length === 0);
  }
}

/** @param {HTMLFormElement} form @param {FormData} data */
async function addKeptFiles(form, data) {
  const keeper = Keeper.of(form);
  await keeper.ready;
  inputsOf(form).forEach(({ type, name }) => type === "file" && data.delete(name));
  for (const [control, files] of keeper.files) {
    files.forEach((file) => data.append(control, file));
    if (stepOf(form)) data.set(`${control}-saved`, new Date(files[0].lastModified).toISOString().slice(0, 10));
  }
  // Each number that is handed out is added to this file, so an old copy would call it free.
  const changed = await keeper.changedFile("taken");
  if (changed) data.set("changed", changed);
  return data;
}

/** Notes what is entered, and which downloads would save it. @param {HTMLFormElement} form @param {boolean} isChanged */
function keepEntries(form, isChanged) {
  const due = [...form.querySelectorAll(":not([hidden]) > * > [data-saves]")].map((button) => button.getAttribute("value") ?? "");
  Keeper.of(form).keep({ entries: entriesOf(form), ...(isChanged && { unsaved: due }) });
}

/**
 * Puts the answer in the form's place. On the same step, the open groups, the filter and whatever was typed
 * meanwhile stay as they are.
 * @param {HTMLFormElement} form @param {Document} page @param {FormData} sent
 */
function replaceForm(form, page, sent) {
  const fresh = page.getElementById(form.id);
  if (!fresh) return;
  const isSameStep = stepOf(fresh) === stepOf(form);
  const typed = inputsOf(form).filter((input) => input.matches("[data-judged]") && input.value !== sent.get(input.name));
  const opened = [...form.querySelectorAll("details[open][id]")].map(({ id }) => id);
  const asked = [...form.querySelectorAll(".question[id]")].map(({ id }) => id);
  const filter = inputsOf(form).find((input) => input.closest("[data-keeps-filter] .filter"))?.value;
  const active = document.activeElement;
  const groupId = (active?.closest("details") ?? lastPressed?.closest("details"))?.id;
  form.replaceChildren(...fresh.childNodes);
  showKeptFiles(form);
  const first = (/** @type {string} */ selector) => form.querySelector(selector);
  /** @type {Element | null | undefined} */
  let next = null;
  if (isSameStep) {
    opened.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));
    typed.forEach(({ name, value }) => Object.assign(inputNamed(form, name) ?? {}, { value }));
    if (filter) Object.assign(first("[data-keeps-filter] .filter input") ?? new EventTarget(), { value: filter }).dispatchEvent(new Event("input", { bubbles: true }));
    const group = groupId ? document.getElementById(groupId) : null;
    const wasTyping = active?.matches("[data-judged]");
    next = [...form.querySelectorAll(".question[id]")].find(({ id }) => !asked.includes(id));
    next ??= wasTyping ? inputNamed(form, active?.getAttribute("name")) : null;
    next ??= group?.querySelector(wasTyping ? "[data-judged]" : "summary");
    next ??= active?.id ? document.getElementById(active.id) : null;
  } else {
    window.scrollTo(0, 0);
  }
  bringToView(first("[role=alert]") ?? first("input[data-focus]") ?? first("[data-focus]") ?? next ?? first("#step"));
  keepEntries(form, sent.has("changes") && sent.get("changes") !== inputNamed(form, "changes")?.value);
  const atOnce = first("[data-at-once]");
  if (atOnce instanceof HTMLButtonElement) form.requestSubmit(atOnce);
}

/** @param {HTMLFormElement} form @param {FormData} data @param {boolean} addsToHistory */
async function sendKept(form, data, addsToHistory) {
  const isSaved = await exchange(form, await addKeptFiles(form, data), (page) => {
    const before = stepOf(form);
    replaceForm(form, page, data);
    noteInHistory({ step: stepOf(form) }, addsToHistory && stepOf(form) !== before);
  });
  const keeper = Keeper.of(form);
  if (isSaved) keeper.keep({ unsaved: keeper.state.unsaved?.filter((what) => what !== data.get("download")) });
}

/** @param {HTMLFormElement} form @param {FormData} data */
async function sendInPlace(form, data) {
  await exchange(form, await addKeptFiles(form, data), (page) => {
    form.querySelectorAll("#result").forEach((result) => refresh(result, page));
    bringToView(form.querySelector("#result [role=alert]") ?? form.querySelector("#result [data-focus], #result .verdict"));
    // Without its button, the request changes nothing and can be repeated.
    Keeper.of(form).keep({ entries: entriesOf(form), sent: "repeats" in form.dataset ? entriesOf(form) : undefined });
    const address = form.querySelector("#result a[data-shows-result]")?.getAttribute("href");
    if (!address) return;
    history.replaceState(history.state, "", address);
    document.querySelectorAll(".languages a").forEach((link) => Object.assign(link, { pathname: address }));
  });
}

/** @param {HTMLFormElement} form @param {[string, string][]} entries */
function fillIn(form, entries) {
  const data = dataOf(form, entries);
  for (const control of form.querySelectorAll("input[name]:not([type=file], [type=hidden]), select, textarea")) {
    const name = control.getAttribute("name") ?? "";
    if (control.matches("[type=checkbox]")) Object.assign(control, { checked: data.has(name) });
    else if (data.has(name)) Object.assign(control, { value: data.get(name) });
  }
}

/** Brings back what was entered. */
async function start() {
  const form = keptForm();
  noteInHistory({});
  if (!form) return;
  const keeper = Keeper.of(form);
  await whileBusy(keeper.ready);
  const { entries, sent } = keeper.state;
  showKeptFiles(form);
  if (form.matches("[data-in-place]")) {
    const isAsked = [...new URLSearchParams(location.search).keys()].some((name) => name !== "language");
    if (entries && !isAsked) fillIn(form, entries);
    if (sent && !isAsked) await sendInPlace(form, dataOf(form, sent));
  } else if (stepOf(form) ? entries && keeper.files.has("export") : entries || keeper.files.size > 0) {
    const data = dataOf(form, entries ?? []);
    if (stepOf(form) && history.state?.step) data.set("step", history.state.step);
    await sendKept(form, data, false);
  } else {
    noteInHistory({ step: stepOf(form) });
  }
}

document.addEventListener("submit", async (event) => {
  const { target, submitter } = event;
  if (target instanceof HTMLFormElement && target.matches("[data-forgets]")) {
    event.preventDefault();
    await forgetStored(tab.id);
    return target.submit();
  }
  const form = formOf(event);
  if (!form) return;
  event.preventDefault();
  clearTimeout(typingTimer);
  // A second press would do the same again, and hide the answer to the first.
  if (submitter?.hasAttribute("aria-disabled")) return;
  submitter?.setAttribute("aria-disabled", "true");
  const data = new FormData(form, submitter);
  const control = submitter?.dataset.clears;
  if (control) Keeper.of(form).keepFiles(control, []);
  await whileBusy(form.matches("[data-kept]") ? sendKept(form, data, true) : sendInPlace(form, data));
  submitter?.removeAttribute("aria-disabled");
});

document.addEventListener("input", (event) => {
  const form = formOf(event);
  if (!form || (event.target instanceof HTMLInputElement && event.target.type === "file")) return;
  keepEntries(form, true);
  if (!form.matches("[data-as-you-type]")) return;
  clearTimeout(typingTimer);
  const show = (/** @type {Document} */ page) => form.querySelectorAll("[data-live]").forEach((target) => refresh(target, page));
  const judge = async () => openRequests > 0 ? (typingTimer = window.setTimeout(judge, TYPING_PAUSE_MS)) : exchange(form, await addKeptFiles(form, dataOf(form, [...entriesOf(form), ["typing", "on"]])), show);
  typingTimer = window.setTimeout(judge, TYPING_PAUSE_MS);
});

document.addEventListener("change", (event) => {
  const form = formOf(event);
  const input = event.target;
  if (!form || !(input instanceof Element)) return;
  if (input instanceof HTMLInputElement && input.type === "file") {
    const files = [...(input.files ?? [])].slice(0, input.multiple ? undefined : 1);
    Keeper.of(form).keepFiles(input.name, files);
    form.querySelector(`.further [data-clears=${input.name}]`)?.toggleAttribute("hidden", files.length === 0);
    if (input.name === "file") {
      // Columns and dates that were chosen for one file say nothing of the next.
      latestRequest++;
      form.querySelector("#result")?.replaceChildren();
      Keeper.of(form).keep({ entries: entriesOf(form), sent: undefined });
    }
  }
  if (input.matches("[data-sends]")) whileBusy(sendKept(form, new FormData(form), false));
});

// A value is judged when it is left, unless for a button, which sends it anyway. WebKit gives a button no focus.
document.addEventListener("focusout", (event) => {
  const { target, relatedTarget } = event;
  const form = formOf(event);
  const isChanged = target instanceof HTMLInputElement && target.matches("[data-judged]") && target.value !== target.defaultValue;
  const isForButton = pressedElement?.closest("button:not([type=button])");
  if (form && isChanged && !isForButton && !(relatedTarget instanceof HTMLButtonElement)) {
    setTimeout(() => target.isConnected && sendKept(form, new FormData(form), false));
  }
});

document.addEventListener("click", async ({ target }) => {
  const button = target instanceof Element ? target.closest("button[type=button]") : null;
  if (!(button instanceof HTMLButtonElement) || !button.form) return;
  const keeper = Keeper.of(button.form);
  const { clears, forgets } = button.dataset;
  if (clears) {
    await keeper.keepFiles(clears, []);
    showKeptFiles(button.form);
    const input = document.getElementById(clears);
    bringToView(input);
    input?.dispatchEvent(new Event("change", { bubbles: true }));
  } else if (forgets !== undefined && (!keeper.state.unsaved?.length || confirm(forgets))) {
    await keeper.forget();
    location.reload();
  }
});

window.addEventListener("popstate", ({ state }) => {
  const form = keptForm();
  if (!form || !stepOf(form) || !state?.step) return;
  const data = new FormData(form);
  data.set("step", state.step);
  sendKept(form, data, false);
});

// Every tab shows the same lasting form, so that none writes an older state over another's work.
otherTabs.addEventListener("message", async ({ data: name }) => {
  const form = keptForm();
  const keeper = form && Keeper.of(form);
  if (!form || !keeper || keeper.name !== name) return;
  await whileBusy(keeper.recall());
  if (!keeper.state.entries) return location.reload();
  await exchange(form, await addKeptFiles(form, dataOf(form, keeper.state.entries)), (page) => {
    form.replaceChildren(...(page.getElementById(form.id)?.childNodes ?? []));
    showKeptFiles(form);
  });
});

// Work that would not outlast this tab is offered for saving.
window.addEventListener("beforeunload", (event) => {
  if ([...Keeper.all.values()].some(({ state, lasts, isStored }) => state.unsaved?.length && !(lasts && isStored))) event.preventDefault();
});

if (document.querySelector("header")) start();
