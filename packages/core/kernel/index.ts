// The SIMD kernel, in AssemblyScript. `src/kernel/plain-scanner.ts` is its reference.
export { findDisguises } from './disguises';
export { extractKeys } from './extract';
export { forgetMembers } from './members';
export { matchPattern } from './pattern';
export { peekKey } from './peek';
export { countLines, findLines, findLinesWithAny } from './search';
export { scanLines } from './lines';
