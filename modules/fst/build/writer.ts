/** Writes lttoolbox's `.bin` format: the inverse of `readDictionary` and its parts. */
import { ByteWriter } from '../../files/byte-writer.ts';
import type { Alphabet } from '../alphabet.ts';
import type { Dictionary } from '../dictionary.ts';
import type { Transducer } from '../transducer.ts';
import { stateCount } from './graph.ts';

export function encodeDictionary({ letters, alphabet, sections }: Dictionary): Buffer {
  const writer = new ByteWriter();
  writeSignature(writer, 'LTTB', 0);
  writer.string(letters);
  writeAlphabet(writer, alphabet);
  writer.list(inFileOrder(sections), ([name, transducer]) => {
    writer.string(name);
    writeTransducer(writer, transducer);
  });
  return writer.bytes;
}

/** Named things are stored in the order of their names. */
export function inFileOrder<Value>(named: ReadonlyMap<string, Value>): [string, Value][] {
  return [...named].sort(([one], [other]) => (one < other ? -1 : 1));
}

export function writeAlphabet(writer: ByteWriter, { tags, inputs, outputs }: Alphabet): void {
  writer.list(tags, (tag) => writer.string(tag.slice(1, -1)));
  writer.list(inputs.keys(), (label) => {
    writer.varint(inputs[label] + tags.length);
    writer.varint(outputs[label] + tags.length);
  });
}

/** What `PatternMatcher` reads. The labels are symbols, and the weight of a final state is the number of its pattern. */
export function writePatternAutomaton(writer: ByteWriter, automaton: Transducer, alphabet: Alphabet): void {
  const finals = [...automaton.finals].sort(([one], [other]) => one - other);
  writeTransducer(writer, { ...automaton, finals: new Map(finals.map(([state]) => [state, 0])) }, alphabet.tags.length);
  writer.list(finals, ([state, pattern]) => {
    writer.varint(state);
    writer.varint(pattern);
  });
}

/** Where labels may be negative, `bias` is added to each step from one label to the next. */
function writeTransducer(writer: ByteWriter, transducer: Transducer, bias = 0): void {
  const { initial, finals, firstArc, labels, targets, weights } = transducer;
  const isWeighted = [...finals.values()].some(Boolean) || (weights?.some(Boolean) ?? false);
  writeSignature(writer, 'LTTD', Number(isWeighted));
  writer.varint(initial);
  let lastFinal = 0;
  writer.list(Int32Array.from(finals.keys()).sort(), (state) => {
    writer.varint(state - lastFinal);
    lastFinal = state;
    if (isWeighted) writer.weight(finals.get(state) ?? 0);
  });
  const states = stateCount(transducer);
  writer.varint(states);
  for (let state = 0; state < states; state++) {
    writer.varint(firstArc[state + 1] - firstArc[state]);
    let lastLabel = 0;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      writer.varint(labels[arc] - lastLabel + bias);
      lastLabel = labels[arc];
      writer.varint((targets[arc] - state + states) % states);
      if (isWeighted) writer.weight(weights?.[arc] ?? 0);
    }
  }
}

function writeSignature(writer: ByteWriter, signature: string, features: number): void {
  writer.raw(Buffer.from(signature));
  writer.raw(Uint8Array.of(0, 0, 0, 0, 0, 0, 0, features));
}
