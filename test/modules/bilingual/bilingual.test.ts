import { examples } from '../../tiny-pair.ts';

examples('bilingual -b eng-spa.bin', [
  ['open tags are carried over', '^cat<n><pl>$', '^cat<n><pl>/gato<n><m><pl>$'],
  ['so are unknown ones', '^bank<n><xyz>$', '^bank<n><xyz>/banco<n><m><xyz>/orilla<n><f><xyz>$'],
  ['capitals are kept', '^Cat<n>$ ^CAT<n>$', '^Cat<n>/Gato<n><m>$ ^CAT<n>/GATO<n><m>$'],
  ['an escaped * is no mark', '^\\*x<n>$', '^\\*x<n>/@\\*x<n>$'],
  ['a missing word gets @', '[x]^dog<n>$ ^*xyz$', '[x]^dog<n>/@dog<n>$ ^*xyz/*xyz$'],
]);
examples('bilingual -O eng-spa.bin', [
  ['the surface stays', '^x<n>$ ^cats/cat<n>$', '^x<n>$ ^cats/cat<n>/gato<n><m>$'],
]);
examples('bilingual -o eng-spa.bin', [['the surface is dropped', '^cats/cat<n><pl>$', '^cat<n><pl>/gato<n><m><pl>$']]);
examples('bilingual -b -n spa.autogen.bin', [
  ['it generates', '^gato<n><m><pl>$ ^*x$', '^gato<n><m><pl>/gatos$ ^*x/x$'],
]);
