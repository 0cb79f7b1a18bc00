/**
 * What the executables call. Compiling JavaScript is half of a short run, so this loads the start-up bundle from the
 * bytecode that the build stored. V8 ignores bytecode from another version of itself, and then compiles as usual.
 */

import { readFileSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

const load = createRequire(import.meta.url);
const bundle = load.resolve('./start-up.js');
const bytecodeFile = `${bundle}.v8`;

function compile(cachedData?: Buffer): Script {
  return new Script(Module.wrap(readFileSync(bundle, 'utf8')), { filename: bundle, cachedData });
}

/** For the build. */
export function storeBytecode(): void {
  const { setFlagsFromString } = load('node:v8');
  setFlagsFromString('--no-lazy');
  const script = compile();
  // V8 accepts bytecode only under the flags that it was stored with.
  setFlagsFromString('--lazy');
  writeFileSync(bytecodeFile, script.createCachedData());
}

export function launch(args: readonly string[]): void {
  const module = new Module(bundle);
  load.cache[bundle] = module;
  compile(readFileSync(bytecodeFile)).runInThisContext()(module.exports, load, module, bundle, dirname(bundle));
  module.loaded = true;
  load('./main.js').main(args);
}
