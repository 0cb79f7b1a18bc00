/**
 * Looks words up in a Hunspell dictionary by stripping a prefix and a suffix. Nothing is expanded beforehand, as nspell
 * does it: Czech has millions of forms. Compounds and second suffixes are not recognised.
 */

import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import { readBytes } from '../files/bytes.ts';
import { byteOrderMark } from '../files/encoding.ts';
import { decodeText } from '../files/text.ts';
import type { WordList } from './word-list.ts';

interface Affix {
  readonly flag: string;
  /** The flags that the affix itself allows. */
  readonly continuation: string;
  readonly condition: RegExp;
}

/** Affixes by the letters that they add, and then by those that the headword has in their place. */
type Affixes = Map<string, Map<string, Affix[]>>;

interface AffixFile {
  readonly prefixes: Affixes;
  readonly suffixes: Affixes;
  /** The flags of headwords that are no words as they stand. */
  readonly barred: string[];
  hasFlag(flags: string, flag: string): boolean;
}

export function readHunspell(dictionaryFile: string, affixFile: string): WordList {
  const dictionaryBytes = readBytes(dictionaryFile);
  const affixBytes = readBytes(affixFile);
  const encoding = /^SET\s+(\S+)/m.exec(affixBytes.toString('latin1'))?.[1];
  const { prefixes, suffixes, barred, hasFlag } = parseAffixes(decode(affixBytes, encoding, affixFile), affixFile);
  const entries = parseEntries(decode(dictionaryBytes, encoding, dictionaryFile));

  const isBarred = (flags: string): boolean => barred.some((flag) => hasFlag(flags, flag));
  const hasHeadword = (word: string): boolean => {
    const flags = entries.get(word);
    return flags !== undefined && !isBarred(flags);
  };
  const hasSuffixed = (word: string, prefix?: Affix): boolean => {
    for (let cut = word.length; cut >= 0; cut--) {
      for (const [stripped, group] of suffixes.get(word.slice(cut)) ?? []) {
        const headword = word.slice(0, cut) + stripped;
        const flags = entries.get(headword);
        if (flags === undefined) continue;
        for (const { flag, continuation, condition } of group) {
          if (!hasFlag(flags, flag) || !condition.test(headword)) continue;
          if (prefix === undefined || hasFlag(flags, prefix.flag) || hasFlag(continuation, prefix.flag)) return true;
        }
      }
    }
    return false;
  };
  const hasPrefixed = (word: string): boolean => {
    for (let cut = 1; cut < word.length; cut++) {
      for (const [stripped, group] of prefixes.get(word.slice(0, cut)) ?? []) {
        const rest = stripped + word.slice(cut);
        for (const prefix of group.filter(({ condition }) => condition.test(rest))) {
          if (hasFlag(entries.get(rest) ?? '', prefix.flag) || hasSuffixed(rest, prefix)) return true;
        }
      }
    }
    return false;
  };
  return {
    hasHeadword,
    has: (word) => (entries.has(word) ? hasHeadword(word) : hasSuffixed(word) || hasPrefixed(word)),
  };
}

/** `SET` holds unless a byte-order mark shows that an editor has saved the file anew. */
function decode(bytes: Buffer, encoding: string | undefined, file: string): string {
  if (encoding === undefined || byteOrderMark(bytes)) return decodeText(bytes, file);
  try {
    return new TextDecoder(encoding.replace(/^microsoft-/, ''), { fatal: true }).decode(bytes);
  } catch {
    throw new LexpipeError(`cannot be read as ${excerpt(encoding)}, the encoding that the .aff file sets`, { file });
  }
}

/** Each headword's flags. Those of homonyms are pooled, with a comma between them. */
function parseEntries(source: string): Map<string, string> {
  const entries = new Map<string, string>();
  for (const [, word, flags = ''] of source.matchAll(/^([^\s/]+)(?:\/(\S*))?/gm)) {
    const earlier = entries.get(word);
    entries.set(word, earlier ? `${earlier},${flags}` : flags);
  }
  return entries;
}

function parseAffixes(source: string, file: string): AffixFile {
  const prefixes: Affixes = new Map();
  const suffixes: Affixes = new Map();
  const barred: string[] = [];
  const aliases: string[] = [];
  const declared = new Set<string>();
  let flagType = '';
  for (const [index, text] of source.split(/\r\n?|\n/).entries()) {
    const [keyword, flag, stripped, added, condition = '.'] = text.trim().split(/\s+/);
    if (keyword === 'FLAG') flagType = flag;
    if (keyword === 'AF') aliases.push(flag);
    if (keyword === 'FORBIDDENWORD' || keyword === 'NEEDAFFIX' || keyword === 'ONLYINCOMPOUND') barred.push(flag);
    if (keyword !== 'PFX' && keyword !== 'SFX') continue;
    const place = { file, line: index + 1 };
    if (added === undefined) throw new LexpipeError(`${keyword} needs a flag and two more fields`, place);
    // The first line of each flag only counts those that follow.
    const isHeader = !declared.has(keyword + flag);
    declared.add(keyword + flag);
    if (isHeader) continue;
    if (!/^(?:\[\^?[^[\]]+\]|[^[\]])+$/.test(condition)) {
      throw new LexpipeError(`a bracket has no partner in ${excerpt(condition)}`, place);
    }
    const pattern = condition.replace(/[\\$*+?(){}|-]|(?<!\[)\^/g, '\\$&');
    const [letters, continuation = ''] = added.replace(/^0(?=\/|$)/, '').split('/');
    const affixes = keyword === 'PFX' ? prefixes : suffixes;
    const groups = affixes.get(letters) ?? new Map<string, Affix[]>();
    const key = stripped === '0' ? '' : stripped;
    const affix = { flag, continuation, condition: new RegExp(keyword === 'PFX' ? `^${pattern}` : `${pattern}$`) };
    affixes.set(letters, groups.set(key, [...(groups.get(key) ?? []), affix]));
  }
  return { prefixes, suffixes, barred, hasFlag: flagTest(flagType, aliases) };
}

/** Flags are single characters, pairs of them, or numbers between commas; with `AF`, a number stands for a whole set. */
function flagTest(flagType: string, aliases: string[]): AffixFile['hasFlag'] {
  const contains = (flags: string, flag: string): boolean => {
    if (flagType === 'num') return flags.split(',').includes(flag);
    return flagType === 'long' ? (flags.match(/[^,]./g)?.includes(flag) ?? false) : flags.includes(flag);
  };
  if (aliases.length === 0) return contains;
  // The first `AF` line is the count, so that aliases are numbered from 1.
  return (flags, flag) =>
    flags.split(',').some((alias) => alias !== '' && contains(aliases[Number(alias)] ?? '', flag));
}
