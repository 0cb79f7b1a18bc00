/** Trains the HMM disambiguator on tagged text, as `apertium-tagger -s 0` does. */
import { warn } from '../../diagnostics/warning.ts';
import { writeFileAtomically } from '../../files/bytes.ts';
import { refuseToOverwrite } from '../../files/overwrite.ts';
import { classify } from '../hmm/classifier.ts';
import { readHmm } from '../hmm/model.ts';
import { alignExamples, inferExamples, readStreamFile, readTokens, type StreamFile, type Token } from './corpus.ts';
import { Counts } from './counts.ts';
import { encodeHmm } from './model-writer.ts';
import { BUILT_IN_TAGS, readTagSet } from './tag-set.ts';

const SENTENCE_END = BUILT_IN_TAGS.indexOf('SENT');
const INPUT_END = BUILT_IN_TAGS.indexOf('kEOF');

export interface TrainingTexts {
  /** One reading a word. */
  readonly tagged: StreamFile;
  /** The analyser's output for the same text. */
  readonly untagged?: StreamFile;
  /** The analyser's output for all its words, so that the model knows ambiguities that the text lacks. */
  readonly dictionary?: StreamFile;
}

export interface TrainingFiles {
  readonly tagSet: string;
  readonly tagged: string;
  readonly untagged?: string;
  readonly dictionary?: string;
}

export function trainOnFiles(files: TrainingFiles, model: string): void {
  refuseToOverwrite(model, Object.values(files));
  const tagged = readStreamFile(files.tagged);
  const untagged = files.untagged ? readStreamFile(files.untagged) : undefined;
  const dictionary = files.dictionary ? readStreamFile(files.dictionary) : undefined;
  writeFileAtomically(model, trainHmm(files.tagSet, { tagged, untagged, dictionary }));
}

/** Returns the bytes of a `.prob` file. */
export function trainHmm(tagSetFile: string, { tagged, untagged, dictionary }: TrainingTexts): Buffer {
  const source = readTagSet(tagSetFile);
  const counts = new Counts(source);
  // Words are classified by an untrained model, read back, so that training and tagging cannot disagree.
  const { tagSet } = readHmm(tagSetFile, encodeHmm(source, counts));
  const classesOf = (readings: readonly string[]): number[][] => classify(readings, tagSet).map(({ tags }) => tags);

  const entries = dictionary ? readTokens(dictionary) : [];
  for (const { readings } of entries)
    for (const tags of classesOf(readings)) if (tags.length > 0) counts.addClass(tags);
  for (const tags of [[INPUT_END], source.openClass, ...source.names.map((_, tag) => [tag])]) counts.addClass(tags);

  const ambiguous: Token[] = [];
  const unlabelled: Token[] = [];
  let previous: number | undefined = SENTENCE_END;
  for (const { chosen, candidates } of untagged ? alignExamples(tagged, untagged) : inferExamples(tagged, entries)) {
    const possible = classesOf(candidates);
    for (const [index, tags] of classesOf(chosen.readings).entries()) {
      if (tags.length > 1) ambiguous.push(chosen);
      if (tags.includes(tagSet.undefinedTag)) unlabelled.push(chosen);
      const tag = tags.length === 1 ? tags[0] : undefined;
      counts.addWord(previous, tag, possible[index]?.length ? possible[index] : source.openClass);
      previous = tag;
    }
  }
  counts.addWord(previous, INPUT_END, [INPUT_END]);

  warnOf(ambiguous, 'still ambiguous, and so passed over', tagged.file);
  warnOf(unlabelled, `matched by no label of ${tagSetFile}`, tagged.file);
  return encodeHmm(source, counts);
}

function warnOf(tokens: readonly Token[], fault: string, file: string): void {
  if (tokens.length === 0) return;
  const [{ surface, readings, line }] = tokens;
  const others = tokens.length > 1 ? ` (the first of ${tokens.length} such words)` : '';
  warn(`${file}:${line}: ^${[surface, ...readings].join('/')}$ is ${fault}${others}`);
}
