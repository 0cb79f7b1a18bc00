/**
 * The routes that analyse, tag and generate. APy needs a mode of its own for each of these, which packages of pairs do
 * not have. Where there is none, the matching stages of a pair stand in.
 */

import { replaceWordBlanks } from '../../../modules/stream/blank.ts';
import { splitUnescaped, unescapeText } from '../../../modules/stream/escape.ts';
import type { Token } from '../../trace/model.ts';
import type { Section } from '../../trace/section.ts';
import { fieldsOf, findUnits } from '../../trace/tokens.ts';
import { type Exchange, json, type Routes } from '../answer.ts';
import { HttpError } from '../http-error.ts';
import type { Route } from '../job.ts';
import type { Catalogue, Tool } from './catalogue.ts';
import { shortTextOf } from './conventions.ts';

const SECTIONS: Record<Tool, Section> = {
  analyzers: { until: 'analyser' },
  taggers: { until: 'disambiguator' },
  generators: { since: 'generator', until: 'generator' },
};

const WORD_MODES = ['morph', 'biltrans', 'tagger', 'disambig', 'translate'];
const NOT_INSTALLED = 'That mode is not installed';

/** A lexical unit with no escapes: its form and readings, and the text between it and the next. */
interface Word {
  readonly token: Token;
  readonly fields: string[];
  readonly blank: string;
}

function wordsOf(stream: string): Word[] {
  const tokens = findUnits(stream);
  return tokens.map((token, index) => {
    const blank = replaceWordBlanks(stream.slice(token.start + token.text.length, tokens[index + 1]?.start), () => '');
    const text = blank.replace(/\\(.)|\.\[\]|[[\]]/gs, '$1');
    return { token, fields: fieldsOf(token).map(unescapeText), blank: text };
  });
}

export function morphologyRoutes(catalogue: Catalogue): Routes {
  function routeOf(tool: Tool, { parameters }: Exchange, refusal = NOT_INSTALLED): Route {
    const languages = parameters.required('lang').trim();
    const own = catalogue.findTool(tool, languages);
    const mode = own ?? catalogue.findPairWith(languages, tool === 'generators' ? 'target' : 'source');
    if (mode === undefined) throw new HttpError(400, refusal);
    return { file: mode.file, ends: [tool === 'generators' ? 'none' : 'txt', 'none'], ...(!own && SECTIONS[tool]) };
  }

  async function read(tool: Tool, exchange: Exchange, refusal?: string): Promise<Word[]> {
    const input = shortTextOf(exchange.parameters);
    return wordsOf(await exchange.run({ kind: 'run', route: routeOf(tool, exchange, refusal), input }));
  }

  /** Without the period that the deformatter supplies. */
  async function analyse(exchange: Exchange): Promise<Word[]> {
    const words = await read('analyzers', exchange);
    return !shortTextOf(exchange.parameters).endsWith('.') && words.at(-1)?.fields[0] === '.'
      ? words.slice(0, -1)
      : words;
  }

  /** For each word, the translations of each of its readings. */
  async function lookUp(words: readonly Word[], { parameters, run }: Exchange): Promise<string[][]> {
    const pair = catalogue.findPairWith(parameters.required('lang').trim(), 'source');
    if (pair === undefined) throw new HttpError(400, 'No output');
    const readings = words
      .map(({ token }) => fieldsOf(token))
      .map((fields) => fields.slice(Math.min(1, fields.length - 1)));
    const input = readings
      .flat()
      .map((reading) => `^${reading}$`)
      .join('');
    const route = { file: pair.file, ends: ['none', 'none'], since: 'bilingual', until: 'bilingual' } as const;
    const found = findUnits(await run({ kind: 'run', route, input })).values();
    const next = (): string =>
      splitUnescaped(found.next().value?.text.slice(1, -1) ?? '', '/')
        .slice(1)
        .join('/');
    return readings.map((each) => each.map(next));
  }

  return {
    '/analyze': async (exchange) =>
      json((await analyse(exchange)).map(({ fields, blank }) => [fields.join('/'), fields[0] + blank])),

    '/calcCoverage': async (exchange) => {
      exchange.parameters.required('lang');
      if (shortTextOf(exchange.parameters) === '') throw new HttpError(400, 'Missing q argument');
      const words = await analyse(exchange);
      const known = words.filter(({ fields }) => !/^[*&#]/.test(fields[1] ?? '*'));
      return json([words.length > 0 ? known.length / words.length : -1]);
    },

    '/generate': async (exchange) => {
      const text = shortTextOf(exchange.parameters);
      const starts = findUnits(text).map(({ start }) => start);
      const units =
        starts.length > 0 ? starts.map((start, index) => text.slice(start, starts[index + 1])) : [`^${text}$`];
      const output = await exchange.run({
        kind: 'run',
        route: routeOf('generators', exchange),
        input: units.join('\0'),
      });
      return json(output.split('\0', units.length).map((form, index) => [form, units[index]]));
    },

    '/perWord': async (exchange) => {
      const { parameters } = exchange;
      parameters.required('lang');
      const modes = parameters.required('modes').trim().split(' ');
      if (!modes.every((mode) => WORD_MODES.includes(mode))) throw new HttpError(400, 'Invalid mode argument');
      const wants = (...names: string[]): boolean => names.some((name) => modes.includes(name));
      const analysed = wants('morph', 'biltrans') ? await read('analyzers', exchange, 'No output') : [];
      const tagged = wants('tagger', 'disambig', 'translate') ? await read('taggers', exchange, 'No output') : [];
      const tags = tagged.map(({ fields }) => (fields.length > 1 ? fields.slice(1) : fields[0]));
      const columns: Record<string, unknown[]> = {
        morph: analysed.map(({ fields }) => fields.slice(1)),
        tagger: tags,
        disambig: tags,
        biltrans: wants('biltrans') ? await lookUp(analysed, exchange) : [],
        translate: wants('translate') ? await lookUp(tagged, exchange) : [],
      };
      const rows = (tagged.length > 0 ? tagged : analysed).map(({ fields }, index) => ({
        input: fields[0].replace(/<.*/s, ''),
        ...Object.fromEntries([...new Set(modes)].map((mode) => [mode, columns[mode][index]])),
      }));
      const position = parameters.optional('pos')?.trim();
      return json(position ? rowAt(rows, position) : rows);
    },
  };
}

/** The row of the word at a position, from 1, in which a multiword counts for each of its words. */
function rowAt<Row extends { input: string }>(rows: readonly Row[], position: string): Row {
  const row = rows.flatMap((each) => each.input.split(' ').map(() => each))[Number(position) - 1];
  if (row === undefined) throw new HttpError(400, 'The argument pos must be the number of a word in q, from 1');
  return row;
}
