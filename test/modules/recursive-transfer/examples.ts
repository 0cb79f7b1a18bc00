// What test/fixtures/recursive-transfer/grammar.rtx makes of some input. The parity suite holds rtx-proc to the same.

const [the, red, house] = ['^the<det>/el<det>$', '^red<adj>/rojo<adj>$', '^house<n><pl>/casa<n><f><pl>$'];
const [las, rojas, casas] = ['^el<det><f><pl>$', '^rojo<adj><f><pl>$', '^casa<n><f><pl>$'];
const [often, eats] = ['^often<adv>/mucho<adv>$', '^eat<vblex><pres>/comer<vblex><pres>$'];

/** A name, the input, the output, and any flags. */
// biome-ignore format: one line an example
export const examples = [
  ['phrases nest, reorder and agree', `${the} ${red} ${red} ${house}\n`, `${las} ${casas} ${rojas} ${rojas}\n`],
  ['-F gives the same', `${the} ${red} ${house}`, `${las} ${casas} ${rojas}`, '-F'],
  ['a rule that rejects gives way to the next', `^good<adj>/buen<adj>$ ${house}`, `^buen<adj><f><pl>$ ${casas}`],
  ['the heavier rule wins', `${often} ${eats}`, '^comer<vblex><pres>$ ^mucho<adv>$'],
  ['what no rule matches is written as it is', ` ^of<pr>/de<pr>/a<pr>$[x]${the}`, ' ^de<pr>$[x]^el<det>$'],
  ['a word without a translation disappears', '^of<pr>/$ ^of<pr>/de<pr>$', ' ^de<pr>$'],
  ['an unknown word can head a phrase', `${red} ^*Fluffy/*Fluffy$`, '^*Fluffy$ ^rojo<adj><m><sg>$'],
  ['blanks keep their order', `[a]${the}[b]${red}[c]${house}[d]`, `[a]${las}[b]${casas}[c]${rojas}[d]`],
  ['word-bound blanks follow their words', `[[r]]${red} [[h]]${house}`, `[[h]]${casas} [[r]]${rojas}`],
  ['a new gap gets a space', `${house}^'s<pr>/de<pr>$[x]${house}`, `${casas}[x]^de<pr>$ ${casas}`],
  ['a spare superblank follows the phrase', '^do<vblex><pres>/hacer<vblex><pres>$[x]^go<vblex><inf>/ir<vblex><inf>$ ', '^ir<vblex><pres>$[x] '],
  ['words are joined before the queue', '[[a]]^miss<vblex><inf>/echar# de menos<vblex><inf>$ [[b]]^it<prn>/lo<prn>$', '[[b; a]]^echar<vblex><inf>+lo<prn><m># de menos$'],
  ['-a reads the antecedent', '^see<vblex><inf>/ver<vblex><inf>/$ ^it<prn>/lo<prn>/casa<n><f>$', '^ver<vblex><inf>+lo<prn><f>$', '-a'],
  ['a variable outlasts its parse', '^go<vblex><past>/ir<vblex><past>$ ^so<adv>/así<adv>$', '^ir<vblex><past>$ ^ir<vblex><past>$'],
  ['a rule can build two phrases', '^and<cnjcoo>/y<cnjcoo>$ ^or<cnjcoo>/o<cnjcoo>$', '^o<cnjcoo>$ ^y<cnjcoo>$'],
  ['a lone character after the tags is dropped', '^a<x>/b<x>c$ ^a<x>/b<x>cd$', '^b<x>$ ^b<x>cd$'],
  ['no phrase crosses a NUL, and -z adds one', `${red} \0${house}`, `^rojo<adj>$ \0${casas}\0`, '-z'],
];
