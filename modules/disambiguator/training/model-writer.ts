/** Writes a `.prob` file: the inverse of `readHmm`. */
import { ByteWriter } from '../../files/byte-writer.ts';
import { inFileOrder } from '../../fst/build/writer.ts';
import type { Counts } from './counts.ts';
import { BUILT_IN_TAGS, type TagSetSource } from './tag-set.ts';

/** Apertium numbers these marks of its own after the tags, and looks them up when it loads a model. */
const CONSTANTS = ['kMOT', 'kDOLLAR', 'kBARRA', 'kMAS', 'kIGNORAR', 'kBEGIN', 'kUNKNOWN'];

export function encodeHmm(tagSet: TagSetSource, counts: Counts): Buffer {
  const { names, openClass, forbidden, enforced, preferences, discards, patterns } = tagSet;
  const writer = new ByteWriter();
  const number = (value: number): void => writer.varint(value);
  const string = (text: string): void => writer.string(text);
  const numbered = (keys: readonly string[], first: number): void =>
    writer.list(inFileOrder(new Map(keys.map((key, index) => [key, first + index]))), ([key, value]) => {
      string(key);
      number(value);
    });

  writer.list(openClass.keys(), (index) => number(openClass[index] - (openClass[index - 1] ?? 0)));
  writer.list(forbidden, (pair) => pair.forEach(number));
  writer.list([...names.map((name) => (BUILT_IN_TAGS.includes(name) ? `TAG_${name}` : name)), ...CONSTANTS], string);
  numbered(
    names.map((name) => `TAG_${name}`),
    0,
  );
  writer.list(enforced, ([first, successors]) => {
    number(first);
    writer.list(successors, number);
  });
  writer.list(preferences, string);
  numbered(CONSTANTS, names.length);
  writer.list(counts.ambiguityClasses, (tags) => writer.list(tags, number));

  number(names.length);
  number(counts.ambiguityClasses.length);
  for (const row of counts.transitions()) for (const probability of row) writer.double(probability);
  writer.list(counts.emissions(), ([tag, ambiguityClass, probability]) => {
    number(tag);
    number(ambiguityClass);
    writer.double(probability);
  });

  patterns.write(writer);
  if (discards.length > 0) writer.list(discards, string);
  return writer.bytes;
}
