const { readText } = require('../../dist/src/files/read-text');
const { scratch, SHIPS_HELPER } = require('./scratch');

const utf16 = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = Object.entries({
  'UTF-8': (text) => text,
  'UTF-8 with a mark': (text) => `\uFEFF${text}`,
  'UTF-16LE with a mark': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE with a mark': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
});

describe.each(ENCODINGS)('%s', (_, encode) => {
  test('is decoded', () => {
    const text = 'const café = "🎉";\r\n';
    expect(readText(scratch({ 'a.ts': encode(text) }).at('a.ts'))).toBe(text);
  });

  test('serves for configuration, with CRLF, comments and trailing commas', () => {
    const project = scratch({
      'enclose.config.json': encode('// ours\r\n{\r\n  "manifest": "é.json", /* here */\r\n}\r\n'),
      'tsconfig.json': encode('{ "extends": "./base.json", }\r\n'),
      'base.json': encode('{\r\n  // only these\r\n  "include": ["données",],\r\n}'),
      'données/a.ts': '',
      'b.ts': '',
    });
    expect(project.open().manifestPath).toBe(project.at('é.json'));
    expect(project.scripts()).toEqual(['données/a.ts']);
  });
});

test('an empty configuration file is no error', () => {
  expect(scratch({ 'enclose.config.json': '// later\n', 'tsconfig.json': '', 'a.ts': '' }).scripts()).toEqual(['a.ts']);
});

test.each([
  ['enclose.config.json', Buffer.from('{ "manifest": "é.json" }', 'latin1')],
  ['tsconfig.json', Buffer.from('{ "include": ["données"] }', 'latin1')],
  ['enclose.config.json', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0, 0x7d, 0, 0, 0])],
])('%s in another encoding is refused, not misread', (file, bytes) => {
  expect(() => scratch({ [file]: bytes }).open()).toThrow(new RegExp(`${file}.*UTF-8`));
});

test('a legacy code page does no harm in a comment', () => {
  const project = scratch({ 'enclose.config.json': Buffer.from('// Zoë\n{ "manifest": false }', 'latin1') });
  expect(project.open().options.manifest).toBe(false);
});

test('sources in UTF-16 give the same manifest, and broken files beside them stop nothing', () => {
  const clean = scratch(SHIPS_HELPER);
  clean.open().updateManifest();
  const messy = scratch({
    ...SHIPS_HELPER,
    'src/helper.ts': utf16(`\uFEFF${SHIPS_HELPER['src/helper.ts']}`),
    'src/job.ts': utf16(SHIPS_HELPER['src/job.ts'].replaceAll('\n', '\r\n')).swap16(),
    'src/video.ts': Buffer.from([0, 0, 0, 1, 0x47, 0xff]),
    'src/syntax.ts': 'export const = {{ (',
    'src/types.ts': 'export const count: number = "three";',
    'src/folder.ts/readme.md': '',
  });
  messy.open().updateManifest();
  expect(clean.manifest().closures).toHaveLength(1);
  expect(messy.read('enclose.manifest.json')).toBe(clean.read('enclose.manifest.json'));
});
