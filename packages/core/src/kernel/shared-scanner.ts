import { compileAsset } from '../assets';
import { PlainScanner } from './plain-scanner';
import type { Scanner } from './scanner';
import { SimdScanner } from './simd-scanner';

let scanner: Scanner | undefined;

/** This thread's Scanner. Users load a block and finish with it before they yield. */
export function sharedScanner(): Scanner {
  try {
    scanner ??= new SimdScanner(compileAsset('kernel.wasm'));
  } catch {
    // No WebAssembly, no SIMD, too little address space, or a bundler that left the module behind.
    scanner = new PlainScanner();
  }
  return scanner;
}
