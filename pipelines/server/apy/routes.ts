/** The routes of apertium-apy, with its parameters and its shapes of reply. */

import { type Answer, type Exchange, json, type Routes } from '../answer.ts';
import { HttpError } from '../http-error.ts';
import type { Pool } from '../pool.ts';
import { Catalogue, type Tool } from './catalogue.ts';
import { envelope } from './conventions.ts';
import { toLongCode, toShortCode } from './language-codes.ts';
import { morphologyRoutes } from './morphology.ts';
import { Statistics } from './statistics.ts';
import { translationRoutes } from './translation.ts';

const TOOL_LISTS = new Map<string, Tool>([
  ['analyzers', 'analyzers'],
  ['analysers', 'analyzers'],
  ['generators', 'generators'],
  ['taggers', 'taggers'],
  ['disambiguators', 'taggers'],
]);

export function apyRoutes(modes: ReadonlyMap<string, string>, pool: Pool): Routes {
  const catalogue = new Catalogue(modes);
  const statistics = new Statistics();

  function listPairs({ parameters }: Exchange): Answer {
    const source = toLongCode(parameters.optional('src')?.trim() ?? '');
    const pairs = source
      ? [...catalogue.chainsFrom(source).keys()].map((target) => [source, target])
      : [...catalogue.pairs.keys()].map((key) => key.split('-'));
    const addsShortCodes = parameters.optional('include_deprecated_codes') !== undefined;
    const listed = pairs.flatMap((pair) => (addsShortCodes ? [pair, pair.map(toShortCode)] : [pair]));
    return envelope(listed.map(([sourceLanguage, targetLanguage]) => ({ sourceLanguage, targetLanguage })));
  }

  function list(exchange: Exchange): Answer {
    const kind = exchange.parameters.optional('q')?.trim() ?? 'pairs';
    if (kind === 'pairs') return listPairs(exchange);
    if (kind === 'spellers') return json({});
    const tool = TOOL_LISTS.get(kind);
    if (tool) return json(Object.fromEntries([...catalogue.tools[tool]].map(([key, { name }]) => [key, name])));
    throw new HttpError(
      400,
      'Expecting q argument to be one of analysers, generators, spellers, disambiguators, or pairs',
    );
  }

  function stats({ parameters }: Exchange): Answer {
    const loaded = pool.loadedFiles();
    const running = [...catalogue.pairs]
      .map(([key, { file }]) => [key, loaded.filter((each) => each === file).length] as const)
      .filter(([, count]) => count > 0);
    const requests = Number(parameters.optional('requests'));
    return envelope(statistics.report(requests >= 1 ? Math.floor(requests) : 1000, Object.fromEntries(running)));
  }

  const morphology = morphologyRoutes(catalogue);
  return {
    '/list': list,
    '/listPairs': list,
    '/stats': stats,
    ...translationRoutes(catalogue, statistics),
    ...morphology,
    '/analyse': morphology['/analyze'],
  };
}
