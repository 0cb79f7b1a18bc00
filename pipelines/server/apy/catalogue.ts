/** Sorts modes by their names, as APy does: `en-es` is a pair, and `en-es-morph`, `en-gener` and `en-tagger` are tools. */

import { packagePath } from '../../../modules/files/folders.ts';
import { toLongCode } from './language-codes.ts';

export type Tool = 'analyzers' | 'generators' | 'taggers';

export interface Mode {
  readonly name: string;
  readonly file: string;
}

const LANGUAGE = '[a-z]{2,3}(?:_[A-Za-z0-9]+)*';
const PAIR = new RegExp(`^${LANGUAGE}-${LANGUAGE}$`);
const TOOL_SUFFIXES: Record<Tool, string> = {
  analyzers: '(?:an)?mor(?:ph)?',
  generators: 'gener[A-Za-z_]*',
  taggers: 'tagger',
};

function inLongCodes(languages: string): string {
  return languages.split('-').map(toLongCode).join('-');
}

/** `spa_a_b`, `spa_a`, `spa`. A mode's name has few variants, so any after the fourth are not tried. */
function withFewerVariants(code: string): string[] {
  const parts = code.split('_', 5);
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('_'));
}

/** As APy does, this answers for a variant that is not installed with the nearest that is. */
function nearestKey(modes: ReadonlyMap<string, Mode>, languages: string): string | undefined {
  const [source, target, ...others] = languages.split('-', 3).map((code) => withFewerVariants(toLongCode(code)));
  const keys = target?.flatMap((second) => source.map((first) => `${first}-${second}`)) ?? source;
  return others.length > 0 ? undefined : keys.find((key) => modes.has(key));
}

export class Catalogue {
  /** By long codes: `eng-spa`. */
  readonly pairs = new Map<string, Mode>();
  readonly tools: Record<Tool, Map<string, Mode>> = { analyzers: new Map(), generators: new Map(), taggers: new Map() };

  constructor(modes: ReadonlyMap<string, string>) {
    for (const [name, file] of modes) {
      if (PAIR.test(name)) this.pairs.set(inLongCodes(name), { name, file });
      // Our own `eng-tagger` has other tags and other tokens than APy's clients expect of that name.
      if (file.startsWith(packagePath('pipelines', 'builtin'))) continue;
      for (const [tool, suffix] of Object.entries(TOOL_SUFFIXES)) {
        const languages = new RegExp(`^(${LANGUAGE}(?:-${LANGUAGE})?)-${suffix}$`).exec(name)?.[1];
        if (languages) this.tools[tool as Tool].set(inLongCodes(languages), { name, file });
      }
    }
  }

  /** The key in `pairs` of the pair that serves two languages. */
  findPair(source: string, target: string): string | undefined {
    return nearestKey(this.pairs, `${source}-${target}`);
  }

  findTool(tool: Tool, languages: string): Mode | undefined {
    return this.tools[tool].get(nearestKey(this.tools[tool], languages) ?? '');
  }

  /** The pair that `languages` names, or else the first that has this one language on the given side. */
  findPairWith(languages: string, side: 'source' | 'target'): Mode | undefined {
    const language = toLongCode(languages);
    const hasLanguage = (key: string): boolean => key.split('-')[side === 'source' ? 0 : 1] === language;
    const candidates = [...this.pairs].filter(([key]) => hasLanguage(key));
    // Pairs that still go by two-letter codes are the oldest, and the least kept.
    const [, fallback] = candidates.find(([key, { name }]) => key === name) ?? candidates[0] ?? [];
    return this.pairs.get(nearestKey(this.pairs, languages) ?? '') ?? fallback;
  }

  /** A shortest chain of languages to each one that can be reached from `source`. */
  chainsFrom(source: string): Map<string, string[]> {
    const links = [...this.pairs.keys()].map((key) => key.split('-'));
    const chains = new Map([[source, [source]]]);
    // A map's iterator also visits what is added on the way, which makes this a breadth-first search.
    for (const [language, chain] of chains) {
      for (const [from, to] of links) if (from === language && !chains.has(to)) chains.set(to, [...chain, to]);
    }
    chains.delete(source);
    return chains;
  }
}
