import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'tsdown';
import manifest from './package.json' with { type: 'json' };

/** Writes the executables that package.json names: `lexpipe-NAME` is `lexpipe NAME`. */
function writeExecutables(): void {
  mkdirSync('dist/bin', { recursive: true });
  for (const path of Object.values(manifest.bin)) {
    const command = basename(path, '.js').split(/-(.+)/).slice(1, 2);
    const call = `await main([...${JSON.stringify(command)}, ...process.argv.slice(2)]);`;
    writeFileSync(path, `#!/usr/bin/env node\nimport { main } from '../cli.js';\n${call}\n`);
    chmodSync(path, 0o755);
  }
}

/** What `lexpipe run` needs for a common pair. Node 20 spends a millisecond on each file that it imports, so this is one. */
const START_UP = [
  /node_modules.(commander|shell-quote|fastest-levenshtein)/,
  /modules.(analyser|bilingual|cache|diagnostics|generator|interchunk|lexical-selection|post-generator|postchunk)/,
  /modules.(pretransfer|stream|transfer|unicode|word-blanks|format.text|disambiguator.(hmm|index.ts$))[/\\]?/,
  /pipelines.(modes|cli.(main|run)\.ts)/,
];
const NOT_AT_START_UP = /transfer-rules.compiler|progress/;

/** Importing one of Node's modules evaluates all of its lazy exports, and so loads much that we never use. */
const lazyBuiltIns = {
  name: 'lazy-built-ins',
  renderChunk: (code: string) =>
    code.replace(
      /^import (\{[^}]*\}) from ("node:[^"]+");$/gm,
      (_, names, id) => `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule(${id});`,
    ),
};

export default defineConfig({
  entry: {
    index: 'pipelines/index.ts',
    cli: 'pipelines/cli/main.ts',
    'stage-thread': 'pipelines/runner/stage-thread.ts',
    'batch-thread': 'pipelines/batch/thread.ts',
  },
  platform: 'node',
  fixedExtension: false,
  dts: false,
  deps: { alwaysBundle: [/^(commander|shell-quote|fastest-levenshtein)/], onlyBundle: false },
  plugins: [lazyBuiltIns],
  minify: { compress: false, mangle: false },
  inputOptions: { preserveEntrySignatures: 'allow-extension' },
  outputOptions: {
    codeSplitting: {
      groups: [{ name: 'start-up', test: (id) => START_UP.some((path) => path.test(id)) && !NOT_AT_START_UP.test(id) }],
    },
  },
  clean: ['dist/*.js'],
  hooks: { 'build:done': writeExecutables },
});
