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

/** commander asks for `child_process`, which is slow to load, for a feature that we do not use. */
function loadForBundle(name: string): unknown {
  return name === 'node:child_process' ? new Proxy({}, { get: (_, key) => load(name)[key] }) : load(name);
}

/** Returns the exports of one of the build's entries. */
export function launch(entry: string): unknown {
  const module = new Module(bundle);
  load.cache[bundle] = module;
  compile(readFileSync(bytecodeFile)).runInThisContext()(
    module.exports,
    loadForBundle,
    module,
    bundle,
    dirname(bundle),
  );
  module.loaded = true;
  return load(entry);
}
