import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import { EPSILON } from '../fst/alphabet.ts';
import { introsort } from '../fst/introsort.ts';
import { escapeText } from '../stream/escape.ts';
import { isUpper, toUpper } from '../unicode/characters.ts';
import type { Arc, RuleTransducer } from './transducer.ts';

/** Real rules keep a few hundred paths open. More than this means a cycle that reads nothing. */
const MAX_PATHS = 200_000;

/** A way through the transducer, as a list of its arcs from the last to the first. */
interface Path {
  readonly state: number;
  readonly previous: Path | undefined;
  /** What the last arc wrote: a symbol, or the text of a tag that a wildcard copied. */
  readonly written: number | string;
  readonly weight: number;
  /** Whether a wildcard or another case was needed on the way. Only then does the output take the input's case. */
  readonly isLoose: boolean;
}

/** The output of the lightest rule that matches all of `units`, with its word boundaries. */
export function translate(transducer: RuleTransducer, units: readonly string[], keepsDictionaryCase: boolean): string {
  const path = bestPath(transducer, units);
  const copiesCase = path.isLoose && !keepsDictionaryCase;
  // The second character alone decides that a word is in capitals, as in Apertium.
  const isAllUpper = copiesCase && isUpper(units[0].charCodeAt(1) || 0);
  let text = '';
  for (let arc: Path | undefined = path; arc; arc = arc.previous) {
    const { written } = arc;
    if (typeof written === 'string') text = written + text;
    else if (written <= EPSILON) text = transducer.alphabet.textOf(written) + text;
    else text = escapeText(String.fromCodePoint(isAllUpper ? toUpper(written) : written)) + text;
  }
  return copiesCase && isUpper(units[0].charCodeAt(0)) ? capitalise(text) : text;
}

function bestPath(transducer: RuleTransducer, units: readonly string[]): Path {
  const close = (paths: Path[]): Path[] => {
    for (const path of paths) {
      for (const arc of transducer.arcsOn(path.state, EPSILON)) paths.push(extend(path, arc, arc.output, false));
      if (paths.length > MAX_PATHS) {
        throw new LexpipeError(`the rules match ${excerpt(units.join(' '))} in endless ways`, transducer);
      }
    }
    return paths;
  };
  const origin = { previous: undefined, written: EPSILON, weight: 0, isLoose: false };
  let paths = close(transducer.initials.map((state) => ({ state, ...origin })));
  for (const token of units.flatMap((unit) => transducer.tokensOf(unit))) paths = close(read(transducer, paths, token));

  const totalWeight = ({ state, weight }: Path): number => weight + transducer.finalWeight(state);
  const complete = paths.filter(({ state }) => transducer.isFinal(state));
  return introsort(complete, (one, other) => totalWeight(one) - totalWeight(other))[0];
}

function read(transducer: RuleTransducer, paths: readonly Path[], token: string): Path[] {
  const symbol = transducer.symbolOf(token);
  const inputs = transducer.inputsFor(symbol);
  const wildcard = symbol < 0 ? transducer.anyTag : transducer.anyCharacter;
  const copy = symbol < 0 ? token : symbol;
  const next: Path[] = [];
  for (const path of paths) {
    for (const input of inputs) {
      for (const arc of transducer.arcsOn(path.state, input)) {
        const isCopy = arc.output === wildcard && wildcard !== EPSILON;
        next.push(extend(path, arc, isCopy ? copy : arc.output, input !== symbol));
      }
    }
  }
  return next;
}

function extend(previous: Path, { target, weight }: Arc, written: Path['written'], isLoose: boolean): Path {
  return { state: target, previous, written, weight: previous.weight + weight, isLoose: isLoose || previous.isLoose };
}

/** Raises the first character, or the one after the post-generator's mark. */
function capitalise(text: string): string {
  return text.replace(/^(~?)(.)/s, (_, mark: string, first: string) => {
    return mark + String.fromCodePoint(toUpper(first.charCodeAt(0)));
  });
}
