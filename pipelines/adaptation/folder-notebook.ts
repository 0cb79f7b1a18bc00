import { join } from 'node:path';
import { printCorpus } from '../../modules/corpus/read.ts';
import type { Token } from '../../modules/corpus/sentence.ts';
import type { Progress } from '../../modules/diagnostics/progress.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { writeFileAtomically } from '../../modules/files/bytes.ts';
import type { Language } from '../../modules/language/settings.ts';
import { Model } from '../../modules/tagging/model.ts';
import { encodeTagger } from '../../modules/tagging/storage.ts';
import type { TaggedSentence, Tagger } from '../../modules/tagging/tagger.ts';
import { Notebook } from './notebook.ts';
import { STEPS } from './recipe.ts';

/** Shows progress on standard error and, given a folder, writes each intermediate result there. */
export class FolderNotebook extends Notebook {
  private readonly folder: string | undefined;
  private readonly language: Language;
  private readonly progress: Progress;
  private step = 0;

  /** `progress` counts to `STEPS`. */
  constructor(folder: string | undefined, language: Language, progress: Progress) {
    super();
    this.folder = folder;
    this.language = language;
    this.progress = progress;
  }

  override begin(step: string): void {
    // On a terminal the line replaces the bar, which then draws itself anew below.
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
    warn(`step ${++this.step} of ${STEPS}: ${step}`);
    this.advance(0);
  }

  override advance(share: number): void {
    this.progress.update(this.step - 1 + share);
  }

  override keepCorpus(name: string, corpus: readonly TaggedSentence[]): void {
    const sentences = corpus.map((words) => ({ tokens: words.map(({ form, lemma, tag }) => ({ form, lemma, tag })) }));
    this.keep(`${name}.conllu`, () => printCorpus(sentences, 'conllu'));
  }

  override keepModel(name: string, tagger: Tagger): void {
    this.keep(`${name}.model`, () => encodeTagger(new Model(tagger, this.language)));
  }

  keepAnalyses(name: string, sentences: () => Token[][]): void {
    this.keep(`${name}.stream`, () =>
      printCorpus(
        sentences().map((tokens) => ({ tokens })),
        'stream',
      ),
    );
  }

  private keep(name: string, content: () => string | Uint8Array): void {
    if (this.folder !== undefined) writeFileAtomically(join(this.folder, name), content());
  }
}
