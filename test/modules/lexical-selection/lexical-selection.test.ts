import { examples } from '../../tiny-pair.ts';

const BANK = '^bank<n><sg>/banco<n><m><sg>/orilla<n><f><sg>$';

examples('lexical-selection -m choice.bin', [
  ['a rule of one word', `${BANK}\n`, '^bank<n><sg>/banco<n><m><sg>$\n'],
  ['a heavier rule looks ahead', `${BANK}[x]^of<pr>/de<pr>$`, '^bank<n><sg>/orilla<n><f><sg>$[x]^of<pr>/de<pr>$'],
  [
    'a removal outweighs a selection',
    `^Red<adj>/Rojo<adj>$ ${BANK}`,
    '^Red<adj>/Rojo<adj>$ ^bank<n><sg>/orilla<n><f><sg>$',
  ],
  ['with no rule all stay', '^a<n>/b<n>/c<n>$', '^a<n>/b<n>/c<n>$'],
  ['as in Apertium, a caret in the blank hides the word', `\\^ ${BANK}`, `\\^ ${BANK}`],
]);
