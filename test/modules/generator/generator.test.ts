import { examples } from '../../tiny-pair.ts';

const FAILURES = '^*xyz$ ^@dog<n>$ ^perro<n><m>$';

examples('generator -g spa.autogen.bin', [
  ['capitals are kept', '^Gato<n><m><pl>$[x]^GATO<n><m><sg>$', 'Gatos[x]GATO'],
  ['failures are marked', FAILURES, '*xyz \\@dog #perro'],
  ['a superblank in a unit comes out before it', '^gato[\n]<n><m><sg>$', '[\n]gato'],
  ['the mark of ambiguity stays', '^=gato<n><m><sg>$', '=gato'],
]);
examples('generator -n spa.autogen.bin', [['no marks', FAILURES, 'xyz dog perro']]);
examples('generator -d spa.autogen.bin', [['tags stay', FAILURES, '*xyz \\@dog\\<n\\> #perro\\<n\\>\\<m\\>']]);
examples('generator -l spa.autogen.bin', [['both forms', '^gato<n><m><pl>$', '^gatos/gato<n><m><pl>$']]);
examples('generator -m spa.autogen.bin', [['both forms of a failure', '^perro<n>$', '^perro/#perro<n>$']]);
