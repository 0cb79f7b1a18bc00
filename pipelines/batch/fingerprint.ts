import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readBytes } from '../../modules/files/bytes.ts';
import { packagePath } from '../../modules/files/folders.ts';
import manifest from '../../package.json' with { type: 'json' };
import type { Plan } from '../modes/plan.ts';
import { listFiles } from './folder.ts';

export function digestOf(value: unknown): string {
  return createHash('sha256')
    .update(value instanceof Uint8Array ? value : JSON.stringify(value))
    .digest('hex');
}

/** Equal for two pipelines that give the same output: it covers what their files hold, but not where they lie. */
export function fingerprintOf(plan: Plan): string {
  return digestUnder(manifest.version, plan);
}

/** For checkpoints, which must outlive an upgrade of lexpipe. The first ones were made under this version. */
export function lastingFingerprintOf(plan: Plan): string {
  return digestUnder('0.1.0', plan);
}

function digestUnder(version: string, { file, commands }: Plan): string {
  const words = commands.map(([program, ...args]) => [basename(program), ...args.map(contentsOf)]);
  // A built-in pipeline's stages may read tables that its mode does not name.
  const isBuiltIn = resolve(file).startsWith(packagePath('pipelines'));
  return digestOf([version, words, isBuiltIn && contentsOf(packagePath('data'))]);
}

function contentsOf(word: string): unknown {
  const path = word.replace(/^--[\w-]+=/, '');
  if (!existsSync(path)) return word;
  const flag = word.slice(0, -path.length);
  if (statSync(path).isFile()) return [flag, digestOf(readBytes(path))];
  // A bare word, such as a language's code, is no path just because a folder here has that name.
  if (!statSync(path).isDirectory() || !/[/\\]/.test(path)) return word;
  return [flag, listFiles(path).map((name) => [name, digestOf(readBytes(join(path, name)))])];
}
