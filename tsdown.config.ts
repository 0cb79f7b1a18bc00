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
  clean: ['dist/*.js'],
  hooks: { 'build:done': writeExecutables },
});
