import { basename } from 'node:path';
import { LexpipeError } from '../../diagnostics/error.ts';
import { writeFileAtomically } from '../../files/bytes.ts';
import { refuseToOverwrite } from '../../files/overwrite.ts';
import { printTable } from '../../report/table.ts';
import { readExamples } from '../corpus/files.ts';
import { htmlReport, tablesOf } from '../evaluation/report.ts';
import { attempt } from '../evaluation/scores.ts';
import { expanderOf, loadModel, SHIPPED_MODEL } from '../model.ts';

interface Options {
  readonly model?: readonly string[];
  readonly report?: string;
}

export default async function runEval(files: string[], { model = [SHIPPED_MODEL], report }: Options): Promise<void> {
  if (report !== undefined) refuseToOverwrite(report, [...files, ...model]);
  const models = model.map(loadModel);
  // Bare digits are not how anyone would have written an ordinal.
  const examples = (await readExamples(files, models[0].seeds)).filter(({ ordinal }) => !ordinal);
  if (examples.length === 0) throw new LexpipeError('there are no cardinals to score on');
  const evaluations = models.map((loaded, index) => {
    const expander = expanderOf(loaded);
    return {
      name: basename(model[index]),
      seeds: loaded.seeds,
      outcomes: examples.map((example) => attempt(expander, example)),
    };
  });
  process.stdout.write(tablesOf(evaluations).map(printTable).join('\n'));
  if (report !== undefined) writeFileAtomically(report, htmlReport(evaluations));
}
