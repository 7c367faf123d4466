// Writes the HTML file `outputPath` from wasm-bindgen's output in `partsDirectory`.
// The program renders the page around itself, so that the parts of the page are listed only in `mod.rs`.
import { readFileSync, writeFileSync } from "node:fs";
import { constants, gzipSync } from "node:zlib";

interface Bindings {
  initSync(options: { module: Uint8Array }): void;
  whole_file(worker: string, program: string): string;
}

const [partsDirectory, outputPath] = process.argv.slice(2);
const bindingsSource = readFileSync(`${partsDirectory}/listv.js`, "utf8");
const module = readFileSync(`${partsDirectory}/listv_bg.wasm`);
const listv: Bindings = new Function(`${bindingsSource}; return wasm_bindgen;`)();
listv.initSync({ module });

const worker = bindingsSource + readFileSync(`${import.meta.dirname}/worker.js`, "utf8");
const program = gzipSync(module, { level: constants.Z_BEST_COMPRESSION }).toBase64();
writeFileSync(outputPath, listv.whole_file(worker, program));
