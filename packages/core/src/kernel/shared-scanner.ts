import { compileAsset } from '../assets';
import { PlainScanner } from './plain-scanner';
import type { Scanner } from './scanner';
import { SimdScanner } from './simd-scanner';

/** One for each thread: it is slow to compile, its memory is large, and it keeps nothing of one block for the next. */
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
