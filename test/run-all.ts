// Runs every script in a folder whose name has some ending, or only the ones named: run-all.ts FOLDER ENDING [NAME] [ARG…]

import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { execa } from 'execa';

const [folder, ending, chosen, ...args] = process.argv.slice(2);
const names = readdirSync(folder)
  .filter((file) => file.endsWith(ending))
  .map((file) => basename(file, ending));
const toRun = names.filter((name) => chosen === undefined || name === chosen);
if (toRun.length === 0) {
  console.error(`Nothing to run in ${folder}. It has: ${names.join(', ')}`);
  process.exit(1);
}

let failures = 0;
for (const name of toRun) {
  console.log(`\n## ${name}\n`);
  const script = join(folder, name + ending);
  const { failed } = await execa('tsx', [script, ...args], { stdio: 'inherit', reject: false, preferLocal: true });
  if (failed) failures++;
}
console.log(`\n${toRun.length - failures} passed, ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
