// What wasm-bindgen makes of `mod.rs`.
declare function wasm_bindgen(options: { module_or_path: ArrayBuffer }): Promise<unknown>;
declare namespace wasm_bindgen {
  class Exchange {
    constructor(address: string);
    add_value(name: string, value: string): void;
    add_file(control: string, name: string, bytes: Uint8Array): void;
    answer(languages: string, today: string): Uint8Array<ArrayBuffer>;
    file_name(): string | undefined;
    free(): void;
  }
}
