// Runs a corpus through a pipeline: shards are translated side by side, and committed in order.

import { resolve } from 'node:path';
import { excerpt, fileError, LexpipeError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { assumedEncoding } from '../../modules/files/encoding.ts';
import { type Plan, planPipeline } from '../modes/plan.ts';
import type { Checkpoint } from './checkpoint.ts';
import { type Corpus, findCorpus } from './corpus.ts';
import { digestOf, fingerprintOf, lastingFingerprintOf } from './fingerprint.ts';
import { showProgress } from './progress.ts';
import { type CorpusRecord, type Layout, readRecords, type Start } from './records.ts';
import type { Outcome, Recipe, Translator } from './shard.ts';
import { WorkFolder } from './work-folder.ts';
import { CorpusWriter } from './writer.ts';

/** A shard ends at either limit: long enough to be worth a commit, and short enough to spread a small corpus. */
const SHARD_CHARACTERS = 1 << 15;
const SHARD_RECORDS = 1000;
/** Whole documents can be large, so the shards under way are bounded by their size as well as by their number. */
const MAX_CHARACTERS_UNDER_WAY = 1 << 28;
const MAX_FAULTS_SHOWN = 20;

export interface Batch extends Layout {
  readonly pipeline: string;
  readonly input: string;
  readonly output: string;
}

export interface Summary extends Pick<Checkpoint, 'translated' | 'rejected'>, Pick<Corpus, 'rejectsFile'> {}

export async function runBatch(batch: Batch, startTranslator: () => Promise<Translator>): Promise<Summary> {
  const plan = planPipeline(batch.pipeline, batch.options);
  const recipe = recipeFor(batch, plan);
  let work: WorkFolder | undefined;
  let translator: Translator | undefined;
  try {
    const corpus = findCorpus(batch.input, batch.output);
    const identity = {
      task: digestOf([lastingFingerprintOf(plan), batch.options.format, batch.fields, assumedEncoding()]),
      corpus: digestOf(corpus.files.map(({ input, size, modified }) => [resolve(input), size, modified])),
    };
    translator = await startTranslator();
    work = new WorkFolder(corpus.workFolder);
    const writer = new CorpusWriter(corpus, work, identity);
    const { translated, rejected } = writer.progress;
    if (translated + rejected > 0) warn(`resuming after ${translated + rejected} records`);
    const run = digestOf([identity, writer.progress.cuts, resolve(batch.output)]).slice(0, 16);
    await translateCorpus(corpus, batch, writer, { translator, recipe, run });
    writer.finish();
    return { ...writer.progress, rejectsFile: corpus.rejectsFile };
  } catch (error) {
    throw fileError(error, (error as NodeJS.ErrnoException).path ?? batch.output);
  } finally {
    work?.leave();
    await translator?.close();
  }
}

/** Paths are made absolute, as a worker has another working folder. */
function recipeFor({ pipeline, options, fields }: Batch, plan: Plan): Recipe {
  if (plan.archive && fields.length > 0) throw new LexpipeError(`a ${plan.archive} document cannot go with --field`);
  const dataDirectory = options.dataDirectory ?? process.env.APERTIUM_DATADIR;
  return {
    pipeline: plan.file === pipeline ? resolve(pipeline) : pipeline,
    options: { ...options, dataDirectory: dataDirectory && resolve(dataDirectory) },
    fingerprint: fingerprintOf(plan),
  };
}

interface RecordRun {
  readonly records: CorpusRecord[];
  readonly characters: number;
  /** How much of the corpus had been read at its end. */
  readonly bytesRead: number;
}

async function translateCorpus(
  corpus: Corpus,
  batch: Batch,
  writer: CorpusWriter,
  { translator, recipe, run }: { translator: Translator; recipe: Recipe; run: string },
): Promise<void> {
  const progress = await showProgress(
    batch.pipeline,
    corpus.files.reduce((sum, { size }) => sum + size, 0),
  );
  // A resumed batch does not know what the records before held.
  const unseenFields = new Set(writer.progress.translated === 0 ? batch.fields : []);
  const underWay: (RecordRun & { outcomes: Promise<Outcome[]> })[] = [];
  const isFull = (): boolean =>
    underWay.length >= translator.capacity ||
    underWay.reduce((sum, { characters }) => sum + characters, 0) > MAX_CHARACTERS_UNDER_WAY;
  const commitOldest = async (): Promise<void> => {
    const [{ records, outcomes, bytesRead }] = underWay.splice(0, 1);
    commit(records, await outcomes, corpus, writer);
    progress.update(bytesRead);
  };
  try {
    for await (const shard of cutIntoShards(corpus, batch, writer.progress)) {
      const [{ file, record }] = shard.records;
      for (const { fields = [] } of shard.records) for (const field of fields) unseenFields.delete(field);
      const inputs = shard.records.flatMap((each) => each.inputs);
      const outcomes = translator.translate({ recipe, inputs }, `${run}-${file}-${record}`);
      // A failure is thrown when its shard's turn comes, so that all before it is kept.
      outcomes.catch(() => {});
      underWay.push({ ...shard, outcomes });
      while (isFull()) await commitOldest();
    }
    while (underWay.length > 0) await commitOldest();
  } finally {
    progress.stop();
  }
  for (const field of unseenFields) warn(`no record has text in the field ${excerpt(field)}`);
}

/** The cuts depend on the corpus alone, so that a resumed batch makes the same shards. */
async function* cutIntoShards(corpus: Corpus, layout: Layout, start: Start): AsyncGenerator<RecordRun> {
  let records: CorpusRecord[] = [];
  let characters = 0;
  let bytesRead = 0;
  const count = (bytes: number): void => {
    bytesRead += bytes;
  };
  for await (const record of readRecords(corpus, layout, start, count)) {
    records.push(record);
    characters += record.original?.length ?? record.inputs.at(0)?.content.length ?? 0;
    if (characters < SHARD_CHARACTERS && records.length < SHARD_RECORDS) continue;
    yield { records, characters, bytesRead };
    records = [];
    characters = 0;
  }
  if (records.length > 0) yield { records, characters, bytesRead };
}

function commit(records: CorpusRecord[], outcomes: Outcome[], { files }: Corpus, writer: CorpusWriter): void {
  for (const record of records) {
    const own = outcomes.splice(0, record.inputs.length);
    const fault = record.fault ?? own.find((outcome) => typeof outcome !== 'string')?.fault;
    if (fault === undefined) writer.add(record, own as string[]);
    else {
      const place = files[record.file].input + (record.isLast ? '' : `:${record.record + 1}`);
      if (writer.progress.rejected < MAX_FAULTS_SHOWN) warn(`${place}: ${fault}`);
      writer.setAside(record, fault);
    }
  }
  writer.commit();
}
