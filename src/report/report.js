// @ts-check
// Filters the tables of a report and shows more of their rows. A browser is slow with 100,000 rows in a
// page, so most stay as text until they are asked for.
"use strict";

(() => {
  const FIRST_ROWS = 100;
  const MORE_ROWS = 1000;
  const PRINTED_ROWS = 2000;

  /** Each row is markup, in which users' text is escaped.
   * @typedef {{rows: string[], texts: string[], matching: string[], limit: number}} Table */
  /** @type {WeakMap<Element, Table>} */
  const tables = new WeakMap();

  /** @param {string} row */
  function textOf(row) {
    const text = row.replace(/<button.*?<\/button>|<[^>]*>/g, " ").replaceAll("&lt;", "<").replaceAll("&gt;", ">");
    return text.replaceAll("&quot;", '"').replaceAll("&amp;", "&").toLowerCase();
  }

  /** @param {Element} group @returns {Table} */
  function tableOf(group) {
    let table = tables.get(group);
    if (!table) {
      const first = [...group.querySelectorAll("tbody tr")].map((row) => row.outerHTML);
      const rows = first.concat(JSON.parse(group.querySelector("script")?.textContent ?? "[]"));
      table = { rows, texts: rows.map(textOf), matching: rows, limit: FIRST_ROWS };
      tables.set(group, table);
    }
    return table;
  }

  /** @param {Element} group @param {number} limit */
  function draw(group, limit) {
    const table = tableOf(group);
    table.limit = limit;
    const body = group.querySelector("tbody");
    if (body) body.innerHTML = table.matching.slice(0, limit).join("");
    (group.querySelector(".filter") ? group.querySelector(".scroll") : group)?.toggleAttribute("hidden", table.matching.length === 0);
    group.querySelector(".more")?.toggleAttribute("hidden", table.matching.length <= limit);
    const [shown, all] = [limit, table.matching.length].map((count) => count.toLocaleString(document.documentElement.lang));
    const words = group.querySelector(".more span");
    words?.replaceChildren((words.getAttribute("data-words") ?? "").replace("{shown}", shown).replace("{all}", all));
  }

  document.addEventListener("input", ({ target }) => {
    if (!(target instanceof HTMLInputElement) || !target.closest(".filter")) return;
    const words = target.value.toLowerCase().split(/\s+/).filter(Boolean);
    let count = 0;
    const own = target.closest(".group");
    for (const group of own ? [own] : (target.closest(".report")?.querySelectorAll(".group:not(.totals)") ?? [])) {
      const table = tableOf(group);
      const title = group.querySelector("summary")?.textContent?.toLowerCase() ?? "";
      // A number in the title is only its count of rows.
      const wanted = words.filter((word) => /^[\d,]+$/.test(word) || !title.includes(word));
      table.matching = table.rows.filter((_, index) => wanted.every((word) => table.texts[index].includes(word)));
      if (words.length) group.setAttribute("open", "");
      draw(group, FIRST_ROWS);
      count += table.matching.length;
    }
    // It is printed too, so that nobody takes the rows for all.
    const status = target.closest(".report")?.querySelector(".filtered");
    const sentence = words.length ? status?.getAttribute(count ? "data-some" : "data-none") : "";
    status?.replaceChildren((sentence ?? "").replace("{count}", count.toLocaleString(document.documentElement.lang)).replace("{text}", () => target.value.trim()));
  });

  /** On a phone each row is a card, in which a cell carries its column's heading. */
  function labelCells() {
    for (const table of document.querySelectorAll("table")) {
      const headings = [...(table.tHead?.rows[0]?.cells ?? [])].map((cell) => cell.textContent ?? "");
      for (const cell of table.tHead ? table.querySelectorAll("td") : []) cell.dataset.label ??= headings[cell.cellIndex] ?? "";
    }
  }
  new MutationObserver(labelCells).observe(document.body, { childList: true, subtree: true });
  labelCells();

  document.addEventListener("click", ({ target }) => {
    const group = target instanceof Element && target.closest(".more button")?.closest(".group");
    if (group) draw(group, tableOf(group).limit + MORE_ROWS);
  });

  /** A count or a share, in any language, sorts by its value. @param {string} row @param {number} column */
  function sortKey(row, column) {
    const text = textOf(row.split("</td>")[column] ?? "").trim();
    return /^(<?[\d.,]+\s?%|\d+)$/.test(text) ? Number.parseFloat(text.replace("<0.1", "0.01").replace("<0,1", "0.01").replace(",", ".")) : text;
  }

  document.addEventListener("click", ({ target }) => {
    const heading = target instanceof Element ? target.closest("button.sort")?.closest("th") : null;
    const group = heading?.closest(".group");
    if (!heading || !group) return;
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    group.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const table = tableOf(group);
    const compare = (/** @type {string} */ one, /** @type {string} */ other) => {
      const [first, second] = [one, other].map((row) => sortKey(row, heading.cellIndex));
      return sign * (typeof first === "number" && typeof second === "number" ? first - second : String(first).localeCompare(String(second)));
    };
    table.matching = [...table.matching].sort(compare);
    table.rows.sort(compare);
    table.texts = table.rows.map(textOf);
    draw(group, table.limit);
  });

  window.addEventListener("beforeprint", () => {
    document.querySelectorAll("details:has(.scroll), .report details").forEach((details) => details.setAttribute("open", ""));
    for (const group of document.querySelectorAll(".group:has(> .scroll)")) {
      draw(group, Math.max(tableOf(group).limit, PRINTED_ROWS));
    }
  });
})();
