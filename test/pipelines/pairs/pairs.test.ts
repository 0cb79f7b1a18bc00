import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { fixture, lexpipe, scratchFile, scratchFolder } from '../../harness.ts';
import { debOf } from './packages.ts';

const SHARE = '/usr/share/apertium';
const CONTROL = 'Package: apertium-aa-bb\nVersion: 1.0-2\nDepends: apertium (>= 3.8),\n apertium-aa\n';
const ENTRIES = {
  [`.${SHARE}/modes/aa-bb.mode`]: `sed -f '${SHARE}/apertium-aa-bb/words.sed'\n`,
  [`.${SHARE}/apertium-aa-bb/words.sed`]: 's/cat/gato/',
  './usr/share/doc/apertium-aa-bb/copyright': 'GPL',
};
const PAIR = debOf(CONTROL, ENTRIES);
const LANGUAGE = debOf('Package: apertium-aa\n', { [`.${SHARE}/apertium-aa/aa.sed`]: 's/kitten/cat/' });
const DEPENDENT = debOf(CONTROL, {
  ...ENTRIES,
  [`.${SHARE}/modes/aa-bb.mode`]: `sed -f ${SHARE}/apertium-aa/aa.sed | sed -f ${SHARE}/apertium-aa-bb/words.sed`,
});

/** A user whose home has a name that needs quoting. */
function newUser(env = {}) {
  const home = scratchFolder();
  const options = { env: { XDG_DATA_HOME: join(home, "Ann's $data"), TMPDIR: home, ...env } };
  return {
    pairsFolder: join(options.env.XDG_DATA_HOME, 'lexpipe', 'pairs'),
    pairs: (...args) => lexpipe(['pairs', ...args], options),
    translate: async (input) => (await lexpipe(['run', 'aa-bb'], { ...options, input })).stdout,
    files: () => readdirSync(home, { recursive: true }),
  };
}

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
  return folder;
}

test('a .deb is added, run, listed and removed', async () => {
  const { pairs, translate, pairsFolder } = newUser();
  expect((await pairs('add', scratchFile('x.deb', PAIR))).stdout).toBe('added aa-bb, with the modes aa-bb\n');
  expect(await translate('a cat')).toBe('a gato');
  expect(readFileSync(join(pairsFolder, 'aa-bb/copyright'), 'utf8')).toBe('GPL');
  expect((await pairs('list')).stdout).toBe('aa-bb  1.0-2  aa-bb\n');
  expect((await pairs('remove', 'apertium-aa-bb')).stdout).toBe('removed aa-bb\n');
  expect(readdirSync(pairsFolder)).toEqual([]);
  expect(await pairs('remove', '..')).toMatchObject({ exitCode: 1, stderr: 'lexpipe: no pair ".." has been added\n' });
});

test('a new release replaces the old, and a broken one does not', async () => {
  const { pairs, translate } = newUser();
  const newer = debOf(CONTROL, { ...ENTRIES, [`.${SHARE}/apertium-aa-bb/words.sed`]: 's/cat/gata/' });
  await pairs(
    'add',
    scratchFile('1.deb', PAIR),
    scratchFile('2.deb', newer),
    scratchFile('3.deb', PAIR.subarray(0, -9)),
  );
  expect(await translate('cat')).toBe('gata');
});

test('data from a package that the pair depends on comes with it', async () => {
  const { pairs, translate } = newUser();
  await pairs('add', join(folderOf({ 'pair.deb': DEPENDENT, 'apertium-aa_1_all.deb': LANGUAGE }), 'pair.deb'));
  expect(await translate('kitten')).toBe('gato');
});

test('a name is looked up with apt, in an index of our own if the system has none', async () => {
  const tools = folderOf({
    index: `${CONTROL}Filename: pool/x.deb\n`,
    'apertium-aa-bb': DEPENDENT,
    'apertium-aa': LANGUAGE,
    'apt-cache': '#!/bin/sh\ncase "$*" in *Dir::State::Lists*) cat "$(dirname "$0")/index";; esac\n',
    'apt-get': '#!/bin/sh\n[ "$1" = update ] || cp "$(dirname "$0")/$2" "$2.deb"\n',
  });
  const { pairs, translate, files } = newUser({ PATH: tools + delimiter + process.env.PATH });
  expect(await pairs('add', 'aa-cc')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('nearest are aa-bb'),
  });
  expect(files()).toEqual([]);
  await pairs('add', 'bb-aa');
  expect(await translate('kitten')).toBe('gato');
});

test('a URL', async () => {
  const server = createServer((request, response) =>
    response.writeHead(request.url === '/x.deb' ? 200 : 404).end(PAIR),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const site = `http://127.0.0.1:${server.address().port}`;
  const { pairs, translate } = newUser();
  expect((await pairs('add', `${site}/y.deb`)).stderr).toContain('y.deb: cannot download: the server answers 404');
  await pairs('add', `${site}/x.deb`);
  expect(await translate('cat')).toBe('gato');
});

test('a built folder that has moved, with a language beside it and a mode that was not built', async () => {
  const work = folderOf({
    'apertium-aa-bb/modes/aa-bb.mode':
      '# periods: no\r\nsed -f /gone/apertium-aa/aa.sed | sed -f "/gone/apertium-aa-bb/w.sed"\r\n',
    'apertium-aa-bb/modes/bb-aa.mode': 'sed -f /gone/apertium-aa-bb/unbuilt.sed',
    'apertium-aa-bb/w.sed': 's/cat/gato/; s/[.]/dot/',
    'apertium-aa/aa.sed': 's/kitten/cat/',
  });
  const { pairs, translate } = newUser();
  const { stderr } = await pairs('add', join(work, 'apertium-aa-bb'));
  expect(stderr).toBe('lexpipe: left out bb-aa.mode: it needs /gone/apertium-aa-bb/unbuilt.sed, which is missing\n');
  rmSync(work, { recursive: true });
  expect(await translate('kitten')).toBe('gato');
});

test.each([
  ['not a package', Buffer.from('<html>'), 'not a whole Debian package'],
  ['an entry that climbs out', debOf(CONTROL, { ...ENTRIES, './usr/../../x': 'x' }), 'leads outside the package'],
  ['a name that climbs out', debOf('Package: ../x\n', ENTRIES), 'it has no proper name'],
  ['no modes', LANGUAGE, 'it has no modes'],
  [
    'a link to a file of the system',
    debOf(CONTROL, { ...ENTRIES, [`.${SHARE}/apertium-aa-bb/words.sed`]: { link: process.execPath } }),
    'words.sed, which is missing',
  ],
])('%s is refused, and nothing is left behind', async (_, deb, cause) => {
  const { pairs, files } = newUser();
  expect(await pairs('add', scratchFile('x.deb', deb))).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(files()).toEqual([]);
});

test('version 1 of the stored format is read, and a later one can still be removed', async () => {
  const { pairs, translate, pairsFolder } = newUser();
  cpSync(fixture('pairs/version-1/pairs'), pairsFolder, { recursive: true });
  expect((await pairs('list')).stdout).toBe('aa-bb  1.0-2  aa-bb\n');
  expect(await translate('cat')).toBe('gato');
  writeFileSync(join(pairsFolder, 'aa-bb/pair.json'), '{"version": 2}');
  expect((await pairs('list')).stderr).toContain('a newer lexpipe wrote this');
  expect((await pairs('remove', 'aa-bb')).exitCode).toBe(0);
});

test('what "show" prints does in a shell what "run" does', async () => {
  const mode = scratchFile('x.mode', `sed "s/cat/it's \\$1/" | sed -e 's/a/;/'`);
  const { stdout: command } = await lexpipe(['pairs', 'show', '-f', 'html', mode]);
  expect((await execa('sh', ['-c', command], { input: '<p>a cat' })).stdout).toBe("<p>; it's $1");
});
