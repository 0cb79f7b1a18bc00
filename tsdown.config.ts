import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';
import manifest from './package.json' with { type: 'json' };

function node(...args: string[]): void {
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

/** The library, and what runs on threads of its own. */
const library: UserConfig = {
  entry: {
    index: 'pipelines/index.ts',
    'build-demo': 'pipelines/demo/build.ts',
    'batch-thread': 'pipelines/batch/thread.ts',
    'server-thread': 'pipelines/server/thread.ts',
  },
  clean: ['dist/*.js'],
  hooks: { 'build:done': () => node('dist/build-demo.js') },
};

/** What `lexpipe run` needs for a common pair. It becomes one file, which `pipelines/cli/launch.ts` loads as bytecode. */
const START_UP = [
  /node_modules.(commander|shell-quote|fastest-levenshtein)/,
  /modules.(analyser|bilingual|generator|interchunk|lexical-selection|post-generator|postchunk|pretransfer|word-blanks)/,
  /modules.(transfer(?!-rules.compiler)|format.text|disambiguator.(hmm|index))/,
  /pipelines.cli.(main|run)\.ts/,
];

/** Writes the executables that package.json names: `lexpipe-NAME` is `lexpipe NAME`. */
function writeExecutables(): void {
  mkdirSync('dist/bin', { recursive: true });
  writeFileSync('dist/bin/package.json', '{ "type": "commonjs" }\n');
  for (const path of Object.values(manifest.bin)) {
    const command = JSON.stringify(basename(path, '.js').split(/-(.+)/).slice(1, 2));
    writeFileSync(
      path,
      `#!/usr/bin/env node\nrequire('./launch.js').launch('./main.js').main([...${command}, ...process.argv.slice(2)]);\n`,
    );
    chmodSync(path, 0o755);
  }
  writeFileSync('dist/bin/thread.js', "require('./launch.js').launch('./stage-thread.js');\n");
  node('-e', "require('./dist/bin/launch.js').storeBytecode()");
}

/** The command line is CommonJS, as Node 20 starts that sooner than ES modules and can store its bytecode. */
const commandLine: UserConfig = {
  entry: {
    launch: 'pipelines/cli/launch.ts',
    main: 'pipelines/cli/main.ts',
    'stage-thread': 'pipelines/runner/stage-thread.ts',
  },
  outDir: 'dist/bin',
  format: 'cjs',
  outExtensions: () => ({ js: '.js' }),
  // stream-json is an ES module, whose default export would not survive `require`.
  deps: { alwaysBundle: [/^(commander|shell-quote|fastest-levenshtein|stream-json)/], onlyBundle: false },
  outputOptions: {
    chunkFileNames: ({ name }) => (name === 'start-up' ? '[name].js' : '[name]-[hash].js'),
    dynamicImportInCjs: false,
    comments: { legal: true, jsdoc: false, annotation: false },
    codeSplitting: { groups: [{ name: 'start-up', test: (id) => START_UP.some((path) => path.test(id)) }] },
  },
  hooks: { 'build:done': writeExecutables },
};

/** What `lexpipe serve` sends to the browser. */
const page: UserConfig = {
  entry: { page: 'pipelines/server/page/main.ts' },
  outDir: 'dist/page',
  platform: 'browser',
  target: 'es2023',
  dts: false,
  copy: 'pipelines/server/page/*.{html,css,svg}',
};

const forNode = {
  platform: 'node',
  fixedExtension: false,
  dts: false,
  checks: { legacyCjs: false },
  // Constants are folded in, as V8 looks them up until it has optimised a function. Names and lines stay, for profiles.
  minify: {
    compress: { keepNames: { function: true, class: true } },
    mangle: false,
    codegen: { removeWhitespace: false },
  },
} as const;

export default defineConfig([{ ...forNode, ...library }, { ...forNode, ...commandLine }, page]);
