import { examples } from '../../tiny-pair.ts';

examples('attach-blanks', [
  ['spans nest', '[[b]]^a$ [[i]]^b$[[/]] ^c$[[/]] ^d$', '[[b]]^a$ [[b; i]]^b$ [[b]]^c$ ^d$'],
  ['an item is not repeated', '[[b]][[b; i]][x]^a$[[/]][[/]]', '[x][[b; i]]^a$'],
]);
examples('detach-blanks', [['a span closes after its unit', '[[b]]^a$ [x]^b$', '[[b]]^a$[[/]] [x]^b$']]);
