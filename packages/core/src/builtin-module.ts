/** Loads one of Node's modules when it is first needed. Node 21 and 22.0 to 22.2 lack `process.getBuiltinModule`. */
export const builtinModule: typeof process.getBuiltinModule = (name: string) =>
  process.getBuiltinModule?.(name) ?? require(name);
