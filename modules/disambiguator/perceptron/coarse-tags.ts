import type { ByteReader } from '../../files/byte-reader.ts';
import { LazyAutomaton } from '../../fst/lazy-automaton.ts';
import type { Morpheme } from '../../stream/reading.ts';
import { toLower } from '../../unicode/characters.ts';
import { readDouble, readInteger, readList, readString } from '../morphemes/serialised.ts';
import { toBytes } from './sentence.ts';

/** Reads the labels of a tagger definition, and returns what gives a morpheme the first label that fits it. */
export function readCoarseTags(reader: ByteReader): (morpheme: Morpheme) => string {
  const readIntegers = () => readList(reader, readInteger);
  const readMap = <Key, Value>(readKey: (reader: ByteReader) => Key, readValue: (reader: ByteReader) => Value) =>
    readList(reader, (): [Key, Value] => [readKey(reader), readValue(reader)]);

  readIntegers(); // The open class.
  const labels = readList(reader, readString).map(toBytes);
  const undefinedLabel = new Map(readMap(readString, readInteger)).get('TAG_kUNDEF') ?? -1;
  readMap(readString, readInteger); // Constants.
  readList(reader, readIntegers); // Ambiguity classes.
  const symbols = new Map(readList(reader, readString).map((tag, index) => [tag, -index - 1]));
  readMap(readInteger, readInteger); // Symbol pairs.
  const initial = readInteger(reader);
  readMap(readInteger, readDouble); // Final weights.
  const readTarget = () => [readInteger(reader), readDouble(reader)][0];
  const arcs = new Map(readMap(readInteger, () => readMap(readInteger, readTarget)));
  const labelAt = new Map(readMap(readInteger, readInteger));
  if ([undefinedLabel, ...labelAt.values()].some((label) => !(label in labels)))
    reader.fail('a coarse tag has no name');

  const [anyCharacter, anyTag] = ['<ANY_CHAR>', '<ANY_TAG>'].map((tag) => symbols.get(tag) ?? -1);
  const automaton = new LazyAutomaton(
    (states, symbol) => {
      const inputs = [symbol, symbol < 0 ? anyTag : anyCharacter];
      const targets = states.flatMap((state) => inputs.map((input) => search(arcs.get(state) ?? [], input)));
      return [...new Set(targets)].filter((target) => target !== undefined).sort((one, other) => one - other);
    },
    (states) => {
      const first = states.reduce((least, state) => Math.min(least, labelAt.get(state) ?? least), labels.length);
      return labels[first] ?? labels[undefinedLabel];
    },
  );
  const start = automaton.setOf([initial]);
  return ({ lemma, tags }) => {
    let states = start;
    for (let index = 0; index < lemma.length; index++)
      states = automaton.step(states, toLower(lemma.charCodeAt(index)));
    for (const tag of tags) states = automaton.step(states, symbols.get(`<${tag}>`) ?? anyTag);
    return states.facts;
  };
}

/** A state can have several arcs for one symbol. Apertium follows only the one that a binary search lands on. */
function search(arcs: readonly (readonly [symbol: number, target: number])[], wanted: number): number | undefined {
  for (let low = 0, high = arcs.length - 1; low <= high; ) {
    const middle = (low + high) >> 1;
    const [symbol, target] = arcs[middle];
    if (symbol === wanted) return target;
    if (symbol < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}
