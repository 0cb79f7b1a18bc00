import { ByteReader } from '../files/byte-reader.ts';
import { type Alphabet, readAlphabet } from '../fst/alphabet.ts';
import { StoredTransducer } from '../fst/transducer.ts';
import { Matcher, type MatchState } from './matcher.ts';

/** A rule whose pattern has just matched. */
export interface FiredRule {
  readonly number: number;
  readonly weight: number;
  /** For each word of the pattern: `<skip>`, or `<select>` or `<remove>` and a pattern of translations. */
  readonly operations: readonly string[];
}

/** Where a match that began at some word stands after a later one. */
export interface Position {
  readonly state: MatchState;
  readonly fired: readonly FiredRule[];
}

const WEIGHT_RECORD_SIZE = 16;

/** What `lrx-comp` writes: a transducer from words to operations, a recogniser for each operation, and the weights. */
export class Rules {
  readonly file: string;
  readonly alphabet: Alphabet;
  /** Before any word, and before the first word of a segment. */
  readonly start: Position;
  readonly segmentStart: Position;
  private readonly boundary: number;
  private readonly matcher: Matcher;
  private readonly recognisers: Map<string, StoredTransducer | Matcher>;
  private readonly weights = new Map<number, number>();
  private readonly positions = new WeakMap<MatchState, Position>();

  constructor(file: string) {
    const reader = new ByteReader(file, 'file of lexical-selection rules');
    this.file = file;
    this.alphabet = readAlphabet(reader);
    this.boundary = this.alphabet.symbolOf('<$>');
    const readNamed = (): [string, StoredTransducer] => [
      reader.string(),
      new StoredTransducer(reader, this.alphabet.inputs.length),
    ];
    this.recognisers = new Map(reader.list(readNamed));
    this.matcher = new Matcher(this.alphabet, readNamed()[1], file);
    while (reader.remaining > 0) {
      const record = reader.skip(WEIGHT_RECORD_SIZE);
      this.weights.set(reader.bytes.readInt32LE(record), reader.bytes.readDoubleLE(record + 8));
    }
    this.start = { state: this.matcher.start, fired: [] };
    this.segmentStart = {
      state: this.matcher.stepBoundary(this.matcher.start, this.alphabet.symbolOf('<$$>')),
      fired: [],
    };
  }

  /** The position after one more word, or `null` if no rule goes on with it. */
  advance(from: Position, word: string): Position | null {
    const { boundary } = this;
    const state = this.matcher.stepBoundary(this.matcher.stepWord(from.state, word), boundary);
    if (state.paths.length === 0) return null;
    let position = this.positions.get(state);
    if (position === undefined) {
      // A second boundary ends a pattern.
      const outputs = this.matcher.outputsAt(this.matcher.stepBoundary(state, boundary));
      position = { state, fired: outputs.map((output) => this.parseOutput(output)).sort(byNumberAsText) };
      this.positions.set(state, position);
    }
    return position;
  }

  appliesTo(operation: string, translation: string): boolean {
    const stored = this.recognisers.get(operation);
    if (stored === undefined) return false;
    const recogniser = stored instanceof Matcher ? stored : new Matcher(this.alphabet, stored, this.file);
    this.recognisers.set(operation, recogniser);
    return recogniser.outputsAt(recogniser.stepWord(recogniser.start, translation)).length > 0;
  }

  private parseOutput(output: string): FiredRule {
    const pieces = output.split('<$>');
    const number = Number(pieces.pop()?.slice(1, -1));
    return { number, weight: this.weights.get(number) ?? 0, operations: pieces.filter((piece) => piece !== '') };
  }
}

/** The order in which lrx-proc adds weights up, on which the last bit of a sum depends. */
function byNumberAsText(a: FiredRule, b: FiredRule): number {
  const [first, second] = [a, b].map(({ number, operations }) => `${number}>\0${operations.join('\0')}`);
  return first < second ? -1 : 1;
}
