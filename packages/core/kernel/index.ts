// The SIMD kernel, in AssemblyScript. `src/kernel/plain-scanner.ts` is its reference.
export { extractKeys } from './extract';
export { forgetMembers } from './members';
export { peekKey } from './peek';
export { countLines, findLines } from './search';
