import { ByteReader } from '../files/byte-reader.ts';
import { type Alphabet, readAlphabet } from './alphabet.ts';
import { readFeatures, readTransducer, StoredTransducer, type Transducer } from './transducer.ts';

/** What `lt-comp` writes into a `.bin` file. */
export interface Dictionary<Section = Transducer> {
  /** The characters that words are made of, besides letters and digits. */
  readonly letters: string;
  readonly alphabet: Alphabet;
  /** By `name@type`, in the order of the file. */
  readonly sections: ReadonlyMap<string, Section>;
}

/** Decodes all of a dictionary, for tools that change it. */
export function readDictionary(file: string, bytes?: Buffer): Dictionary {
  return parse(file, bytes, readTransducer);
}

/** Checks a dictionary's structure and decodes no state yet, for looking words up. */
export function openDictionary(file: string, bytes?: Buffer): Dictionary<StoredTransducer> {
  return parse(file, bytes, (reader, labelCount) => new StoredTransducer(reader, labelCount));
}

function parse<Section>(
  file: string,
  bytes: Buffer | undefined,
  readSection: (reader: ByteReader, labelCount: number) => Section,
): Dictionary<Section> {
  const reader = new ByteReader(file, 'compiled dictionary', bytes);
  readFeatures(reader, 'LTTB', 0);
  const letters = reader.string();
  const alphabet = readAlphabet(reader);
  const sections = new Map(reader.list(() => [reader.string(), readSection(reader, alphabet.inputs.length)]));
  // Old files have no signature, so ending in the right place is all that tells them from foreign ones.
  if (reader.remaining > 0) reader.fail('something else follows its last section');
  return { letters, alphabet, sections };
}
