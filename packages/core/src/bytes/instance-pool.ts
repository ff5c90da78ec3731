import { compileAsset } from '../assets';

/** Memory never shrinks, so an instance that has outgrown the largest window is not kept. */
const LARGEST_SPARE = 160 * 1024 * 1024;

/**
 * Gives each open archive a WebAssembly instance of its own, as one memory holds only a few large windows. The last
 * that was given back serves the next archive. Nothing is loaded before the first is taken.
 */
export class InstancePool<Exports extends { memory: WebAssembly.Memory }> {
  readonly #asset: string;
  readonly #imports: WebAssembly.Imports;
  #module: WebAssembly.Module | undefined;
  #spare: Exports | undefined;

  constructor(asset: string, imports: WebAssembly.Imports = {}) {
    this.#asset = asset;
    this.#imports = imports;
  }

  take(): Exports {
    const spare = this.#spare;
    this.#spare = undefined;
    this.#module ??= compileAsset(this.#asset);
    return spare ?? (new WebAssembly.Instance(this.#module, this.#imports).exports as unknown as Exports);
  }

  giveBack(instance: Exports): void {
    if (instance.memory.buffer.byteLength <= LARGEST_SPARE) this.#spare = instance;
  }
}
