/** The routes that translate. */

import { basename } from 'node:path';
import { excerpt } from '../../../modules/diagnostics/error.ts';
import { type Exchange, JSON_TYPE, type Routes } from '../answer.ts';
import { HttpError } from '../http-error.ts';
import type { Route } from '../job.ts';
import type { Parameters } from '../request.ts';
import type { Catalogue, Mode } from './catalogue.ts';
import { envelope, shortTextOf, textOf } from './conventions.ts';
import { formatOfDocument } from './document-format.ts';
import { toLongCode } from './language-codes.ts';
import type { Statistics } from './statistics.ts';

type Ends = NonNullable<Route['ends']>;

const MAX_CHAIN_LENGTH = 16;

/** APy takes any format that it does not know for HTML. It knows RTF, so that must not pass for HTML. */
function endsOf(parameters: Parameters): Ends {
  const formatOf = (end: string): string => {
    const name = (parameters.optional('format') || parameters.optional(end))?.trim().replace(/^apertium-(des|re)/, '');
    if (name === 'rtf') throw new HttpError(400, 'The format rtf is not supported; use txt or html');
    return name === 'txt' ? name : 'html';
  };
  return [formatOf('deformat'), formatOf('reformat')];
}

export function translationRoutes(catalogue: Catalogue, statistics: Statistics): Routes {
  const fileOf = (pair: string): string => (catalogue.pairs.get(pair) as Mode).file;

  function pairOf(parameters: Parameters): string {
    const languages = parameters.required('langpair').trim().split('|', 3);
    if (languages.length !== 2) throw new HttpError(400, 'That pair is invalid, use e.g. eng|spa');
    const pair = catalogue.findPair(languages[0], languages[1]);
    if (pair === undefined) throw new HttpError(400, 'That pair is not installed');
    return pair;
  }

  /** Of two languages, the shortest way from one to the other; of more, just those. */
  function chainOf(parameters: Parameters): string[] {
    const given = parameters
      .required('langpairs')
      .trim()
      .split('|', MAX_CHAIN_LENGTH + 1);
    if (given.length > MAX_CHAIN_LENGTH) throw new HttpError(400, `A chain has at most ${MAX_CHAIN_LENGTH} languages`);
    const languages = given.map(toLongCode);
    if (languages.length > 2) return languages;
    const [source, target = source] = languages;
    if (source === target) throw new HttpError(400, 'Need at least two languages, use e.g. eng|spa');
    const chain = catalogue.chainsFrom(source).get(target);
    if (chain === undefined) throw new HttpError(400, `No path found for ${given.join('-')}`);
    return chain;
  }

  async function translate(
    { parameters, run }: Exchange,
    pairs: string[],
    source: string,
    ends: Ends,
  ): Promise<string> {
    const text = await statistics.note(pairs, source.length, async () => {
      let input = source;
      for (const pair of pairs)
        if (input !== '') input = await run({ kind: 'run', route: { file: fileOf(pair), ends }, input });
      return input;
    });
    // Unlike `-u`, this leaves `@` and `#`.
    return parameters.isOn('markUnknown') ? text : text.replace(/\*(?=[^.,;:\t* ])/g, '');
  }

  return {
    '/translate': async (exchange) => {
      const { parameters } = exchange;
      parameters.required('langpair');
      const text = textOf(parameters);
      return envelope({ translatedText: await translate(exchange, [pairOf(parameters)], text, endsOf(parameters)) });
    },

    // For pipelines that write JSON themselves.
    '/translateRaw': async (exchange) => {
      const { parameters } = exchange;
      const ends = [parameters.optional('deformat') === 'False' ? 'none' : 'html', 'none'] as const;
      return {
        type: JSON_TYPE,
        body: await translate(exchange, [pairOf(parameters)], textOf(parameters, false), ends),
      };
    },

    '/translateChain': async (exchange) => {
      const { parameters } = exchange;
      const translationChain = chainOf(parameters);
      const pairs = translationChain.slice(1).map((target, index) => `${translationChain[index]}-${target}`);
      const missing = pairs.find((pair) => !catalogue.pairs.has(pair));
      if (missing !== undefined) throw new HttpError(400, `Pair ${excerpt(missing).slice(1, -1)} is not installed`);
      if (!parameters.optional('q')?.trim()) return envelope({ translationChain });
      const translatedText = await translate(exchange, pairs, textOf(parameters), endsOf(parameters));
      return envelope({ translatedText, translationChain });
    },

    '/translateDoc': async ({ parameters, run }) => {
      const file = fileOf(pairOf(parameters));
      const input = parameters.upload;
      if (input === undefined) throw new HttpError(400, 'Missing argument file');
      const route = { file, format: formatOfDocument(input), markUnknown: parameters.isOn('markUnknown') };
      const body = await run({ kind: 'document', route, input });
      return { type: 'application/octet-stream', body, headers: { 'content-disposition': 'attachment' } };
    },

    '/pipedebug': async ({ parameters, run }) => {
      const input = shortTextOf(parameters);
      const stages = await run({
        kind: 'stages',
        route: { file: fileOf(pairOf(parameters)), ends: ['html', 'html'] },
        input,
      });
      // APy runs a mode without the steps for word-bound blanks, so its clients do not expect them.
      const shown = stages.slice(1, -1).filter(({ command }) => !basename(command[0]).startsWith('apertium-wblank-'));
      return envelope({
        output: [input, stages[0].text, ...shown.map(({ text }) => text), stages[stages.length - 1].text],
        pipeline: ['apertium-deshtml', ...shown.map(({ command }) => command), 'apertium-rehtml-noent'],
      });
    },
  };
}
