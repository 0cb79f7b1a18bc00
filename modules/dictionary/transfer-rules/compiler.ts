/** Makes the `.bin` file that goes with a `.t1x`, `.t2x` or `.t3x` file: all of it but the rules' actions. */
import { LexpipeError } from '../../diagnostics/error.ts';
import { undefinedName } from '../../diagnostics/undefined-name.ts';
import { ByteWriter } from '../../files/byte-writer.ts';
import type { XmlElement } from '../../files/xml.ts';
import { inFileOrder, writeAlphabet, writePatternAutomaton } from '../../fst/build/writer.ts';
import { compilePatterns } from './patterns.ts';

/** The parts of a unit that `<clip>` knows without a `<def-attr>`, as the expressions that Apertium's stages expect. */
const BUILT_IN_ATTRIBUTES = {
  whole: '(.+)',
  lem: String.raw`^(([^<]|"\<")+)`,
  lemh: String.raw`^(([^<#]|"\<"|"\#")+)`,
  lemq: String.raw`\#[- _][^<]+`,
  tags: '((<[^>]+>)+)',
  chname: String.raw`(\{([^/]+)\/)`,
  chcontent: String.raw`(\{.+)`,
  content: String.raw`(\{.+)`,
};

/** Each section, with the element that it lists and the one that those list in turn. */
const SECTIONS = new Map([
  ['section-def-cats', ['def-cat', 'cat-item']],
  ['section-def-attrs', ['def-attr', 'attr-item']],
  ['section-def-vars', ['def-var']],
  ['section-def-lists', ['def-list', 'list-item']],
  ['section-def-macros', ['def-macro']],
  ['section-rules', ['rule']],
]);

export function compileTransferRules(root: XmlElement, file: string): Buffer {
  checkOutline(root, file);
  const all = (name: string): XmlElement[] =>
    root.children.flatMap(({ children }) => children.filter((child) => child.name === name));
  const nameOf = ({ attributes }: XmlElement): string => attributes.n ?? '';

  const attributes = new Map(Object.entries(BUILT_IN_ATTRIBUTES));
  for (const definition of all('def-attr')) attributes.set(nameOf(definition), attributeExpression(definition));
  for (const rule of all('rule')) checkClips(rule, attributes, file);
  const variables = new Map(all('def-var').map((definition) => [nameOf(definition), definition.attributes.v ?? '']));
  const macros = new Map<string, number>();
  for (const macro of all('def-macro')) {
    const name = nameOf(macro);
    if (macros.has(name)) throw new LexpipeError(`the macro "${name}" is defined twice`, { file, line: macro.line });
    macros.set(name, macros.size);
  }
  const lists = new Map<string, Set<string>>();
  for (const list of all('def-list')) {
    const items = list.children.map((item) => item.attributes.v ?? '');
    lists.set(nameOf(list), new Set([...(lists.get(nameOf(list)) ?? []), ...items].sort()));
  }
  const { alphabet, automaton } = compilePatterns(all('rule'), all('def-cat'), file);

  const writer = new ByteWriter();
  const writeTable = <Value>(table: ReadonlyMap<string, Value>, writeValue: (value: Value) => void): void =>
    writer.list(inFileOrder(table), ([name, value]) => {
      writer.string(name);
      writeValue(value);
    });
  writeAlphabet(writer, alphabet);
  writePatternAutomaton(writer, automaton, alphabet);
  // Old files hold the version of PCRE here, and before each expression its compiled form. Both are now left empty.
  writer.string('');
  writeTable(attributes, (expression) => {
    writer.string('');
    writer.string(expression);
  });
  writeTable(variables, (value) => writer.string(value));
  writeTable(macros, (number) => writer.varint(number));
  writeTable(lists, (items) => writer.list(items, (item) => writer.string(item)));
  return writer.bytes;
}

function checkOutline(root: XmlElement, file: string): void {
  const expect = ({ name, line }: XmlElement, names: readonly string[]): void => {
    if (names.includes(name)) return;
    throw new LexpipeError(`expected ${names.map((one) => `<${one}>`).join(' or ')}, not <${name}>`, { file, line });
  };
  expect(root, ['transfer', 'interchunk', 'postchunk']);
  for (const section of root.children) {
    expect(section, [...SECTIONS.keys()]);
    const [definitionName, itemName] = SECTIONS.get(section.name) ?? [];
    for (const definition of section.children) {
      expect(definition, [definitionName]);
      if (itemName) for (const item of definition.children) expect(item, [itemName]);
    }
  }
}

function checkClips(
  { name, attributes, children, line }: XmlElement,
  defined: Map<string, string>,
  file: string,
): void {
  const part = attributes.part ?? '';
  if (name === 'clip' && !defined.has(part)) throw undefinedName('attribute', part, defined.keys(), { file, line });
  for (const child of children) checkClips(child, defined, file);
}

/** Matches the longest of the attribute's sequences of tags. */
function attributeExpression({ children }: XmlElement): string {
  const choices = children
    .map(({ attributes }) => (attributes.tags ?? '').replace(/\\(.)|\./gs, (_, escaped) => escaped ?? '><'))
    .sort((one, other) => other.length - one.length)
    .map((tags) => tags.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return `(<(?:${choices.join('|')})>)`;
}
