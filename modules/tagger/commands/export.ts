import { writeFileAtomically } from '../../files/bytes.ts';
import { printTntLexicon, printTntNgrams } from '../exchange/tnt.ts';
import { printXmlLexicon, printXmlNgrams } from '../exchange/xml.ts';
import { loadModel } from '../models.ts';
import { hmmIn } from '../training.ts';

export default function runExport([file, prefix]: string[], { format }: { readonly format: 'tnt' | 'xml' }): void {
  const hmm = hmmIn(loadModel(file), file, 'export');
  const files =
    format === 'tnt'
      ? { lex: printTntLexicon(hmm), 123: printTntNgrams(hmm) }
      : { 'lexicon.xml': printXmlLexicon(hmm), 'ngrams.xml': printXmlNgrams(hmm) };
  for (const [extension, text] of Object.entries(files)) writeFileAtomically(`${prefix}.${extension}`, text);
}
