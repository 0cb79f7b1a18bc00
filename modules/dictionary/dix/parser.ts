import { SaxesParser } from 'saxes';
import { excerpt, LexpipeError } from '../../diagnostics/error.ts';
import { causeOfBadXml } from '../../files/xml.ts';
import { SEPARABLE_TAGS } from '../../fst/build/separable-tags.ts';
import { type Declaration, type Entry, type Piece, READING_SEPARATOR, type Segment } from './declarations.ts';

const CHUNK_LENGTH = 1 << 16;
const SECTION_TYPES = ['standard', 'inconditional', 'postblank', 'preblank'];

const SIDE_CONTENT = ['s', 'b', 'g', 'j', 'a', 'm', 't', 'w', 'd', 'f'];
/** The elements that each one may hold. */
const CHILDREN = new Map([
  ['', ['dictionary']],
  ['dictionary', ['alphabet', 'sdefs', 'sdef', 'pardefs', 'pardef', 'section']],
  ['sdefs', ['sdef']],
  ['pardefs', ['pardef']],
  ['pardef', ['e']],
  ['section', ['e']],
  ['e', ['i', 'p', 'par', 're', 'ig']],
  ['p', ['l', 'r']],
  ...['l', 'r', 'i', 'ig', 'g'].map((name): [string, string[]] => [name, SIDE_CONTENT]),
]);

const mark = (text: string): Segment => ({ kind: 'mark', text });
const MARKS = { b: mark(' '), j: mark('+'), g: mark('#'), a: mark('~'), m: mark('>') };

export interface DixSource {
  readonly file: string;
  readonly text: string;
  /** Keep `<m/>`, as `>`. */
  readonly keepBoundaries?: boolean;
  /** Told now and then what fraction has been read. */
  readonly onProgress?: (fraction: number) => void;
}

/** The declarations of a `.dix` file as they are read, so that a large one is never held as a tree. */
export function* parseDix(source: DixSource): Generator<Declaration> {
  const parser = new DixParser(source);
  for (let start = 0; start < source.text.length; start += CHUNK_LENGTH) {
    parser.xml.write(source.text.slice(start, start + CHUNK_LENGTH));
    yield* parser.ready.splice(0);
    source.onProgress?.(start / source.text.length);
  }
  parser.xml.close();
}

class DixParser {
  readonly xml = new SaxesParser();
  readonly ready: Declaration[] = [];
  private readonly source: DixSource;
  private readonly open = [''];
  /** How deep we are in an entry that is switched off with `i="yes"`, which may hold anything. */
  private ignoredDepth = 0;
  private section = '';
  private paradigm?: Declaration & { kind: 'paradigm' };
  private entry: Entry = { line: 0, attributes: {}, pieces: [] };
  private sides: Segment[][] = [];
  private characters = '';

  constructor(source: DixSource) {
    this.source = source;
    this.xml.on('error', (error) => this.fail(`bad XML: ${causeOfBadXml(error)}`));
    this.xml.on('opentag', ({ name, attributes }) => this.enter(name, attributes));
    this.xml.on('closetag', ({ name }) => this.leave(name));
    this.xml.on('text', (text) => this.addText(text));
    this.xml.on('cdata', (text) => this.addText(text));
  }

  private get parent(): string {
    return this.open[this.open.length - 1];
  }

  private enter(name: string, attributes: Entry['attributes']): void {
    if (this.ignoredDepth > 0 || (name === 'e' && attributes.i === 'yes')) {
      this.ignoredDepth++;
      return;
    }
    const { parent } = this;
    if (!CHILDREN.get(parent)?.includes(name)) {
      this.fail(parent ? `<${name}> cannot stand in <${parent}>` : `this is a <${name}>, not a <dictionary>`);
    }
    this.open.push(name);
    if (CHILDREN.get(parent) === SIDE_CONTENT) this.addSegment(name, attributes);
    else if (parent === 'e' || parent === 'p') this.enterPiece(name, attributes);
    else this.enterDeclaration(name, attributes);
  }

  private enterDeclaration(name: string, attributes: Entry['attributes']): void {
    this.characters = '';
    if (name === 'e') this.entry = { line: this.xml.line, attributes, pieces: [] };
    else if (name === 'sdef') this.ready.push({ kind: 'symbol', tag: `<${this.required(attributes, 'n')}>` });
    else if (name === 'pardef') {
      this.paradigm = { kind: 'paradigm', name: this.required(attributes, 'n'), entries: [], line: this.xml.line };
    } else if (name === 'section') {
      const type = this.required(attributes, 'type');
      if (!SECTION_TYPES.includes(type)) {
        this.fail(`a section's type is one of ${SECTION_TYPES.join(', ')}, not ${excerpt(type)}`);
      }
      this.section = `${this.required(attributes, 'id')}@${type}`;
    } else if (name === 'dictionary' && (attributes.type === 'separable' || attributes.type === 'sequential')) {
      this.ready.push({ kind: 'separable' });
    }
  }

  private enterPiece(name: string, attributes: Entry['attributes']): void {
    if (name === 'par') this.addPiece({ kind: 'paradigm', name: this.required(attributes, 'n'), line: this.xml.line });
    else if (name === 're') this.characters = '';
    else if (name === 'p') this.sides = [];
    else if (name === 'i' || name === 'ig') this.sides = [[]];
    else if (this.sides.push([]) !== (name === 'l' ? 1 : 2)) this.fail('a <p> holds one <l> and then one <r>');
  }

  private addSegment(name: string, attributes: Entry['attributes']): void {
    if (name === 'm' && !this.source.keepBoundaries) return;
    const segment: Segment =
      name in MARKS
        ? MARKS[name as keyof typeof MARKS]
        : { kind: 'tag', text: this.tagOf(name, attributes), line: this.xml.line };
    this.sides[this.sides.length - 1].push(segment);
  }

  private tagOf(name: string, attributes: Entry['attributes']): string {
    if (name === 's') return `<${this.required(attributes, 'n')}>`;
    if (name === 't') return SEPARABLE_TAGS.anyTag;
    if (name === 'w') return SEPARABLE_TAGS.anyCharacter;
    if (name === 'f') return READING_SEPARATOR;
    if (attributes.space === 'yes') return SEPARABLE_TAGS.wordEndAndSpace;
    return attributes.space === 'no' ? SEPARABLE_TAGS.wordEndAndNoSpace : SEPARABLE_TAGS.wordEnd;
  }

  private leave(name: string): void {
    if (this.ignoredDepth > 0) {
      this.ignoredDepth--;
      return;
    }
    this.open.pop();
    const [left, right] = this.sides;
    switch (name) {
      case 'p':
        this.addPiece({ kind: 'pair', left, right: right ?? this.fail('a <p> holds one <l> and then one <r>') });
        break;
      case 'i':
        this.addPiece({ kind: 'pair', left, right: left });
        break;
      case 'ig':
        this.addPiece({ kind: 'pair', left, right: [MARKS.g, ...left] });
        break;
      case 're':
        this.addPiece({ kind: 'regex', source: this.characters, line: this.xml.line });
        break;
      case 'e':
        if (this.entry.pieces.length === 0) break;
        if (this.paradigm) this.paradigm.entries.push(this.entry);
        else this.ready.push({ kind: 'entry', section: this.section, entry: this.entry });
        break;
      case 'pardef':
        if (this.paradigm) this.ready.push(this.paradigm);
        this.paradigm = undefined;
        break;
      case 'alphabet':
        this.ready.push({ kind: 'alphabet', letters: this.characters.trim() === '' ? '' : this.characters });
    }
  }

  private addText(text: string): void {
    const { parent } = this;
    if (this.ignoredDepth > 0 || parent === 'section' || parent === 'pardef') return;
    if (CHILDREN.get(parent) === SIDE_CONTENT) this.sides[this.sides.length - 1].push({ kind: 'text', text });
    else if (parent === 're' || parent === 'alphabet') this.characters += text;
    // Stray text between entries is common in real dictionaries and means nothing. Inside one it would be lost.
    else if (this.open.includes('e') && text.trim() !== '') {
      this.fail(`the text ${excerpt(text.trim())} cannot stand in <${parent}>`);
    }
  }

  private addPiece(piece: Piece): void {
    this.entry.pieces.push(piece);
  }

  private required(attributes: Entry['attributes'], name: string): string {
    return attributes[name] || this.fail(`<${this.parent}> needs the attribute "${name}"`);
  }

  private fail(cause: string): never {
    throw new LexpipeError(cause, { file: this.source.file, line: this.xml.line });
  }
}
