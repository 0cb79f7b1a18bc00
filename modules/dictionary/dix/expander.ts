import { LexpipeError } from '../../diagnostics/error.ts';
import { undefinedName } from '../../diagnostics/undefined-name.ts';
import type { Entry, Piece, Segment } from './declarations.ts';
import { type DixSource, parseDix } from './parser.ts';
import { allows, type Variants } from './variants.ts';

/** Paradigms within paradigms multiply. More paths than this in one entry or paradigm would not fit in memory. */
const MAX_PATHS = 4_000_000;

type Path = readonly [left: string, right: string];

/** The paths that hold in both directions, and those that hold in one alone. */
type Paths = Readonly<Record<'both' | 'lr' | 'rl', readonly Path[]>>;

const NO_PATHS: Paths = { both: [], lr: [], rl: [] };

/** Lists the paths of each entry, a line each: `cats:cat<n><pl>`, with `:>:` or `:<:` for one that has a direction. */
export function* expandDix(source: DixSource, variants: Variants = {}): Generator<string> {
  const paradigms = new Map<string, Paths>();
  const checkSize = (size: number, { line }: Entry): void => {
    if (size <= MAX_PATHS) return;
    throw new LexpipeError(`more than ${MAX_PATHS} paths, which is too many to list`, { file: source.file, line });
  };
  const pathsOfPiece = (piece: Piece): Paths => {
    if (piece.kind === 'pair') return { ...NO_PATHS, both: [[spell(piece.left), spell(piece.right)]] };
    if (piece.kind === 'regex') return { ...NO_PATHS, both: [[spellRegex(piece.source), spellRegex(piece.source)]] };
    const paths = paradigms.get(piece.name);
    if (paths) return paths;
    throw undefinedName('paradigm', piece.name, paradigms.keys(), { file: source.file, line: piece.line });
  };
  const pathsOfEntry = (entry: Entry): Paths => {
    const direction = directionOf(entry, variants);
    if (!direction) return NO_PATHS;
    let paths: Paths = { ...NO_PATHS, [direction]: [['', '']] };
    for (const next of entry.pieces.map(pathsOfPiece)) {
      checkSize(sizeOf(paths) * sizeOf(next), entry);
      paths = concatenate(paths, next);
    }
    return paths;
  };

  for (const declaration of parseDix(source)) {
    if (declaration.kind === 'entry') {
      const { both, lr, rl } = pathsOfEntry(declaration.entry);
      for (const [left, right] of both) yield `${left}:${right}\n`;
      for (const [left, right] of lr) yield `${left}:>:${right}\n`;
      for (const [left, right] of rl) yield `${left}:<:${right}\n`;
    } else if (declaration.kind === 'paradigm') {
      const all = [paradigms.get(declaration.name) ?? NO_PATHS];
      let size = sizeOf(all[0]);
      for (const entry of declaration.entries) {
        const paths = pathsOfEntry(entry);
        size += sizeOf(paths);
        checkSize(size, entry);
        all.push(paths);
      }
      const [both, lr, rl] = (['both', 'lr', 'rl'] as const).map((key) => all.flatMap((paths) => paths[key]));
      paradigms.set(declaration.name, { both, lr, rl });
    }
  }
}

/** An entry of another variant is still recognised, but not generated. */
function directionOf({ attributes }: Entry, variants: Variants): keyof Paths | undefined {
  if (!allows(attributes.alt, variants.alt)) return undefined;
  const holdsLr = attributes.r !== 'RL' && allows(attributes.vr, variants.varRight);
  const holdsRl =
    attributes.r !== 'LR' && allows(attributes.v, variants.var) && allows(attributes.vl, variants.varLeft);
  if (holdsLr) return holdsRl ? 'both' : 'lr';
  return holdsRl ? 'rl' : undefined;
}

function concatenate(first: Paths, second: Paths): Paths {
  const oneWay = (key: 'lr' | 'rl'): Path[] =>
    product(first[key].concat(first.both), second[key]).concat(product(first[key], second.both));
  return { both: product(first.both, second.both), lr: oneWay('lr'), rl: oneWay('rl') };
}

function product(beginnings: readonly Path[], endings: readonly Path[]): Path[] {
  const paths: Path[] = [];
  for (const [left, right] of beginnings)
    for (const ending of endings) paths.push([left + ending[0], right + ending[1]]);
  return paths;
}

function sizeOf({ both, lr, rl }: Paths): number {
  return both.length + lr.length + rl.length;
}

function spell(side: readonly Segment[]): string {
  // As in lttoolbox, the first character of a text is not escaped.
  return side
    .map(({ kind, text }) => (kind === 'text' ? text.replace(/(?!^)[\^$/<>{}\\*@#+~:]/g, '\\$&') : text))
    .join('');
}

function spellRegex(source: string): string {
  return `__REGEXP__${source.replace(/\\.|[\^$/<>{}*@#+~:]/gs, (found) => (found.length > 1 ? found : `\\${found}`))}`;
}
