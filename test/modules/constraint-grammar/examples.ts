// What test/fixtures/constraint-grammar/examples.rlx makes of some input. The parity suite holds cg-proc to the same.

/** A word that may be a noun or a verb, with the context in which its rule picks the noun, and one in which it does not. */
function picksNoun(name, word, where, whereNot) {
  const place = (context, readings) => context.split('_').join(`^${word}/${readings}$`);
  return [
    [name, place(where, 'x<n>/x<v>'), place(where, 'x<n>')],
    [`${name}, failing`, place(whereNot, 'x<n>/x<v>'), place(whereNot, 'x<n>/x<v>')],
  ];
}

const [n, v, adj, pr, stop] = ['^a/a<n>$', '^a/a<v>$', '^a/a<adj>$', '^a/a<pr>$', '^./.<sent>$'];
const filler = (count) => `${v} `.repeat(count);

/** A name, the input, the output, and any flags. */
// biome-ignore format: one line an example
export const examples = [
  ...picksNoun('a neighbour', 'select', '^the/the<det>$ _', `${v} _`),
  ...picksNoun('a careful test', 'careful', `_ ${v}`, '_ ^a/a<v>/a<n>$'),
  ...picksNoun('NOT with C, which sees only the first reading', 'notcareful', '_ ^a/a<n>/a<v>$', '_ ^a/a<v>/a<n>$'),
  ...picksNoun('a scan, up to its barrier', 'scan', `_ ${n} ${v} ${adj}`, `_ ${pr} ${v} ${adj}`),
  ...picksNoun('a scan, up to its first match', 'scan', `_ ${v} ${adj}`, `_ ${v} ${v} ${adj}`),
  ...picksNoun('a deep scan', 'deep', `_ ${v} ${v} ${adj}`, `_ ${v} ${n} ${adj}`),
  ...picksNoun('a scan both ways', 'around', `${adj} ${n} _ ${n}`, `${n} _ ${n}`),
  ...picksNoun('NEGATE', 'negate', `_ ${v} ${n}`, `_ ${v} ${adj}`),
  ...picksNoun('the start of a window', 'first', `${n}${stop} _`, `${n} _`),
  ...picksNoun('the end of a window', 'last', `${n} _`, `_ ${n}`),
  ...picksNoun('the soft limit', 'first', `${filler(298)}^,/,<cm>$ _`, `${filler(297)}^,/,<cm>$ _`),
  ...picksNoun('the hard limit', 'first', `${filler(499)}_`, `${filler(498)}_`),
  ...picksNoun('a scan over two windows', 'span', `${adj}${stop}${stop} _`, `${adj}${stop}${stop}${stop} _`),
  ...picksNoun('a NUL', 'span', `${adj}${stop} _`, `${adj}${stop}\0_`),
  ...picksNoun('a template', 'template', `_ ${adj} ${n} ${v}`, `_ ${adj} ${v}`),
  ...picksNoun('a regular expression', 'regex', '_ ^Él/él<prn>$', '_ ^él/él<prn>$'),
  ...picksNoun('a META tag', 'meta', `_ «${n}`, `«_ ${n}`),
  ...picksNoun('a variable', 'variable', '[<STREAMCMD:SETVAR:other,nouns>]_', '[<STREAMCMD:SETVAR:prefer=nouns>]_'),
  ...picksNoun('a variable that is removed', 'variable', `[<STREAMCMD:SETVAR:nouns>]${stop}_`, `[<STREAMCMD:SETVAR:nouns>]${stop}[<STREAMCMD:REMVAR:nouns>]_`),
  ...picksNoun('a test of sub-readings', 'reveal', '^del/de<pr>+el<det>$ _', '^el/el<det>$ _'),
  ['a set that an earlier test has hidden', '^del/de<pr>+el<det>$ ^hide/x<n>/x<adj>$', '^del/de<pr>+el<det>$ ^hide/x<n>/x<adj>$'],
  ['the value of a variable', '[<STREAMCMD:SETVAR:prefer=verbs>]^variable/x<n>/x<v>$', '[<STREAMCMD:SETVAR:prefer=verbs>]^variable/x<v>$'],
  ['a caseless wordform', '^STRASSE/x<n>/x<v>$', '^STRASSE/x<n>$'],
  ['REMOVE, which spares the last reading', '^remove/x<n>/x<v>$ ^remove/x<n>/y<n>$', '^remove/x<v>$ ^remove/x<n>/y<n>$'],
  ['REMOVE UNSAFE', '^unsafe/x<n>$', '^unsafe/$'],
  ['IFF', `^iff/x<n>/x<v>$ ${v} ^iff/x<n>/x<v>$`, `^iff/x<n>$ ${v} ^iff/x<v>$`],
  ['PROTECT', '^protect/x<n>/x<adj>/x<v>$', '^protect/x<n>/x<v>$'],
  ['the position A', '^attach/x<n>/x<v>$ ^a/a<v>/a<adj>$', `^attach/x<n>/x<v>$ ${adj}`],
  ['set operators', '^operators/x<n><sg><m>/x<n><sg><f>/x<n><pl>/x<adj>$', '^operators/x<n><sg><m>/x<n><pl>$'],
  ['unified tags', '^a/a<pl>$ ^tags/x<sg>/x<pl>$', '^a/a<pl>$ ^tags/x<pl>$'],
  ['unified sets', '^a/a<mf>$ ^sets/x<f>/x<m>$', '^a/a<mf>$ ^sets/x<m>$'],
  ['a unified lemma', '^b/b<n>$ ^echo/a<n>/b<v>$', '^b/b<n>$ ^echo/b<v>$'],
  ['a capture', '^capture/going<n>/doing<n>$ ^a/do<v>$', '^capture/doing<n>$ ^a/do<v>$'],
  ['a sub-reading as the target', '^sub/a<pr>+b<det>/a<v>+b<pr>/c<pr>$', '^sub/a<pr>+b<det>$'],
  ['a source analysis', '^source<n><pl>/a<n>/b<n>$', '^source<n><pl>/b<n>$'],
  ['a section that runs until nothing changes', '^again/x<n>/x<v>$ ^later/x<adj>/x<v>$', '^again/x<n>$ ^later/x<adj>$'],
  ['a later section', '^again/x<n>/x<v>$', '^again/x<v>$'],
  ['MAP, with a reading for each tag', '^map/x<n>/x<v>/y<n><@old>$', '^map/x<n><@subj>/x<n><@obj>/x<v>/y<n><@old>$'],
  ['UNMAP', '^unmap/x<n><@subj>/x<n><@obj>$', '^unmap/x<n>$'],
  ['ADD', '^add/x<n>/x<v>$', '^add/x<n><extra>/x<v>$'],
  ['SUBSTITUTE', '^substitute/x<v><sg>$', '^substitute/y<n><sg>$'],
  ['REPLACE', '^replace/x<n><sg>/x<v>$', '^replace/x<np><top>/x<v>$'],
  ['COPY', '^copy/x<n>/x<v>$', '^copy/x<n>/x<n><twin>/x<v>$'],
  ['APPEND, with a varstring', '^append/*append$', '^append/*append/Append<np>$'],
  ['ADDCOHORT', `^insert/x<v>$ ${n}`, `^insert/x<v>$ ^that/that<cnj>$${n}`],
  ['REMCOHORT, which keeps the blanks', `${v} [[b]]^drop/x<n>$[<br>]${v}`, `${v} [<br>]${v}`],
  ['SETPARENT', `^child/x<adj>$ ${n}`, '^child/x<adj><#1→2>$ ^a/a<n><#2→2>$'],
  ['blanks', `[<p>] \\^[[b]]${n}[[/]][\n]`, `[<p>] \\^[[b]]${n}[[/]][\n]`],
  ['escapes', '^a\\/b\\@/a\\/b\\@\\<<n>$', '^a\\/b@/a\\/b@\\<<n>$'],
  ['a lemma queue', '^a/take<v><past># out$', '^a/take# out<v><past>$'],
  ['equal readings', '^a/x<n><sg>/y<n>/x<sg><n>$', '^a/x<n><sg>/y<n>$'],
  ['-w', '^Del/de<pr>+el<det>$ ^DEL/de<pr>+el<det>$ ^A/a<pr>$ ^iPod/ipod<n>$', '^Del/De<pr>+el<det>$ ^DEL/DE<pr>+EL<det>$ ^A/A<pr>$ ^iPod/ipod<n>$', ['-w']],
  ['-n', '^a/x<n>/x<v>$', '^x<n>/x<v>$', ['-n']],
  ['-1', '^a/x<n>/x<v>$', '^a/x<n>$', ['-1']],
  ['-g', '^a<n>/b<v:one>/c$ ^d<n>/@d<n>$', 'b #d', ['-1', '-n', '-g']],
  ['-z', `${n} \0${v}\0`, `${n} \0${v}\0`, ['-z']],
];
