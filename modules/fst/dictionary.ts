import { ByteReader } from '../files/byte-reader.ts';
import { type Alphabet, readAlphabet } from './alphabet.ts';
import { readFeatures, readTransducer, type Transducer } from './transducer.ts';

/** What `lt-comp` writes into a `.bin` file. */
export interface Dictionary {
  /** The characters that words are made of, besides letters and digits. */
  readonly letters: string;
  readonly alphabet: Alphabet;
  /** By `name@type`, in the order of the file. */
  readonly sections: ReadonlyMap<string, Transducer>;
}

export function readDictionary(file: string, bytes?: Buffer): Dictionary {
  const reader = new ByteReader(file, 'compiled dictionary', bytes);
  readFeatures(reader, 'LTTB', 0n);
  const letters = reader.string();
  const alphabet = readAlphabet(reader);
  const sections = new Map(reader.list(() => [reader.string(), readTransducer(reader, alphabet.inputs.length)]));
  // Old files have no signature, so ending in the right place is all that tells them from foreign ones.
  if (reader.remaining > 0) reader.fail('something else follows its last section');
  return { letters, alphabet, sections };
}
