// @ts-check
// Runs the pages off the browser's main thread, so that it can show progress meanwhile.
// It takes and gives bytes, since WebKit lets the worker of a local file read no Blob.
"use strict";

/** @type {Promise<unknown>} */
let ready;

/** @param {string} program Compressed, in base64. */
async function load(program) {
  const text = atob(program);
  const packed = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const bytes = await new Response(new Response(packed).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  await wasm_bindgen({ module_or_path: bytes });
}

/** @param {{address: string, entries: {control: string, text: string, bytes?: ArrayBuffer}[], languages: string, today: string}} request */
async function answer({ address, entries, languages, today }) {
  await ready;
  const exchange = new wasm_bindgen.Exchange(address);
  for (const { control, text, bytes } of entries) {
    if (!bytes) exchange.add_value(control, text);
    else if (text) exchange.add_file(control, text, new Uint8Array(bytes));
  }
  const reply = { bytes: exchange.answer(languages, today).buffer, fileName: exchange.file_name() };
  exchange.free();
  return reply;
}

self.addEventListener("message", async (event) => {
  const { data, ports: [port] } = /** @type {MessageEvent} */ (event);
  if (data.program) {
    ready = load(data.program);
    return;
  }
  const reply = await answer(data).catch(() => null);
  port.postMessage(reply, reply ? [reply.bytes] : []);
});
