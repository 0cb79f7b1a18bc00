import { examples } from '../../tiny-pair.ts';

examples('pretransfer', [
  ['the queue moves', '^take<vblex># out$', '^take# out<vblex>$'],
  ['joined words part', '^take<vblex>+it<prn># out$', '^take# out<vblex>$ ^it<prn>$'],
  ['each part gets the word-bound blank', '[[b]]^a<n>+b<n>$', '[[b]]^a<n>$ [[b]]^b<n>$'],
  ['a plus in a lemma is a letter', '^C++<np>$', '^C++<np>$'],
  ['a tilde is dropped', '^a<n>~b<n>$', '^a<n>b<n>$'],
  ['ours: a dependency tag is dropped', '^kuća<n><#4→4>$', '^kuća<n>$'],
]);
examples('pretransfer -e', [['a compound parts with no space', '^a<n>~b<n>$', '^a<n>$^b<n>$']]);
examples('pretransfer -n', [['the surface is dropped', '^cats/cat<n><pl>$', '^cat<n><pl>$']]);
