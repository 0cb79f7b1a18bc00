// What test/fixtures/separable/rules.lsx makes of some input. The parity suite holds lsx-proc to the same.

/** A name, the input, the output, and any flags. */
// biome-ignore format: one line an example
export const examples = [
  ['a particle joins its verb', '^switch<vblex><past>$ ^it<prn><nt>$ ^off<adv>$\n', '^switch# off<vblex><past>$ ^it<prn><nt>$\n'],
  ['wildcards copy escapes, emoji and unknown tags', '^switch<vblex><x>$ ^a\\/😀<prn><y>$ ^off<adv>$', '^switch# off<vblex><x>$ ^a\\/😀<prn><y>$'],
  ['a match that fails changes nothing', '^switch<vblex><x>$  ^del<pr>$[x]^off<adv>$', '^switch<vblex><x>$  ^de<pr>$ ^el<det>$[x]^off<adv>$'],
  ['the longest match wins', '^in<pr>$ ^front<n>$ ^of<pr>$ ^in<pr>$ ^front<n>$ ^x<n>$', '^before<pr>$ ^ahead<adv>$ ^x<n>$'],
  ['the lightest rule wins', '^hi<ij>$', '^hello<ij>$'],
  ['spare superblanks follow the match', '[a]^in<pr>$[b]^front<n>$ ^of<pr>$[c]', '[a]^before<pr>$[b][c]'],
  ['word-bound blanks are merged', '[[a]]^switch<vblex><x>$ ^it<prn><x>$ [[b]]^off<adv>$', '[[a; b]]^switch# off<vblex><x>$ [[a; b]]^it<prn><x>$'],
  ['a word-bound blank without a word gets an empty one', '^in<pr>$[[a]] ^front<n>$', '^in<pr>$[[a]]^$ ^front<n>$'],
  ['a rule can forbid a space', '^le<det>$ ^ami<n>$', '^l<apos>$^ami<n>$'],
  ['a rule can force a space', '^oh<ij>$^my<det>$', '^oh<adv>$ ^my<det>$'],
  ['case is copied from the first two letters', '^Del<pr>$ ^DEl<pr>$', '^De<pr>$ ^el<det>$ ^DE<pr>$ ^EL<det>$'],
  ['-w keeps the case of the rule', '^DEL<pr>$', '^de<pr>$ ^el<det>$', '-w'],
  ['rules do not see their own output', '^afore<adv>$ ^of<pr>$ ^x<n>$', '^in<pr>$ ^front<n>$ ^of<pr>$ ^x<n>$'],
  ['with -r they do', '^afore<adv>$[b]^of<pr>$ ^x<n>$', '^before<pr>$[b] ^x<n>$', '-r'],
  ['no match crosses a NUL', '^in<pr>$ \0^front<n>$\0', '^in<pr>$ \0^front<n>$\0', '-z'],
];
