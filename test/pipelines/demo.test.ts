import { expect, test } from 'vitest';
import { packagePath } from '../../modules/files/folders.ts';
import { readDictionary } from '../../modules/fst/dictionary.ts';
import { loadPipeline } from '../../pipelines/index.ts';
import { pathsOf } from '../modules/dictionary/sources.ts';

const english = await loadPipeline('demo-eng-spa');
const spanish = await loadPipeline('demo-spa-eng');

test.each([
  ['context', 'My father saw a saw.', 'Mi padre vio una sierra.'],
  ['agreement and order', 'The old women bought red apples.', 'Las mujeres viejas compraron manzanas rojas.'],
  ['a word with a space', 'We eat ice cream.', 'Nosotros comemos helado.'],
  ['inner inflection', 'She looked for the keys.', 'Ella buscó las llaves.'],
  ['a join', "They don't sing.", 'Ellos no cantan.'],
  ['a join inside a multiword', 'I took it out.', 'Yo lo saqué.'],
  ['the same in Spanish', 'We want to miss them.', 'Nosotros queremos echarlos de menos.'],
  ['a compound', 'The doghouse is small.', 'La casa de perro es pequeña.'],
  ['post-generation', 'He goes to the park with me.', 'Él va al parque conmigo.'],
  ['a question', 'Do you speak slowly?', 'Hablas despacio?'],
  ['a trimmed word', 'The elephant runs.', 'El *elephant corre.'],
])('English to Spanish, %s: %s', async (_, input, output) => {
  expect(await english.run(input)).toBe(output);
});

test.each([
  ['Mi padre vino con el vino.', 'My father came with the wine.'],
  ['No la veo.', 'I do not see her.'],
  ['Queremos echarlos de menos.', 'We want to miss them.'],
  ['Compraré una casa vieja cerca del mar.', 'I will buy an old house near the sea.'],
  ['La jirafa es alta.', 'The *jirafa is tall.'],
])('Spanish to English: %s', async (input, output) => {
  expect(await spanish.run(input)).toBe(output);
});

test.each([
  ['eng-spa', english],
  ['spa-eng', spanish],
])('%s translates every form that its analyser knows', async (pair, pipeline) => {
  const analyser = readDictionary(packagePath('data', 'demo-eng-spa', 'build', `${pair}.automorf.bin`));
  const forms = new Set(pathsOf(analyser).map((path) => path.split(':')[0]));
  const translations = (await pipeline.run(`${[...forms].join('.\n')}.\n`)).split('\n');
  expect(translations.length).toBeGreaterThan(600);
  expect(translations.filter((line) => /[*@#]/.test(line))).toEqual([]);
});
