import { describe, expect, it } from 'vitest';
import { readProjectFile } from '@/exchange/project-reader';
import { barn, notchWith, problemsOf, projectOf } from '../support/samples';

const text = JSON.stringify(barn(), null, 2);
const refusalOf = (content: string | Buffer) => problemsOf(readProjectFile(Buffer.from(content)));

describe('a project file', () => {
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('is read from %s', (_, bytes) => {
    expect(readProjectFile(bytes)).toEqual({ ok: true, value: projectOf(barn()) });
  });

  it.each([
    ['Größe – 5 €', 'Gr\xf6\xdfe \x96 5 \x80'],
    ['Στέγη', '\xd3\xf4\xdd\xe3\xe7'],
  ])('is read as ANSI: %s', (title, bytes) => {
    const file = Buffer.from(JSON.stringify(barn({ title: bytes })), 'latin1');
    expect(readProjectFile(file)).toMatchObject({ value: { title } });
  });

  it('is refused, with the line, where it is marked as UTF-8 and is not', () => {
    const file = Buffer.from(`\xef\xbb\xbf${text}`, 'latin1');
    expect(refusalOf(file)).toMatch(/Line 3 .* not valid UTF-8/);
  });

  it('has the place of a syntax error named', () => {
    expect(refusalOf('{\n  "format": 1,\n  "title": Barn\n}')).toContain(
      'line 3, column 12, near: Barn',
    );
    expect(refusalOf('{ "format": 1, }')).toContain('line 1, column 16');
    expect(refusalOf('{\n"format": 1')).toContain('ends too early, at line 2');
    expect(refusalOf('// note\n{}')).toContain('line 1, column 1');
  });

  it('is refused where a second key would hide the first', () => {
    expect(refusalOf(text.replace('"V": 6', '"V": 60, "V": 6'))).toMatch(
      /^joints\.0\.loads\.0\.V: .*twice/,
    );
  });

  it.each([
    ['is spelt with an escape', '{"title": "", "\\u0074itle": ""}'],
    ['follows an inner one', '{"title": {"title": ""}, "title": ""}'],
    ['follows a string full of signs', '{"title": "\\"}{:\\\\", "title": ""}'],
  ])('is refused where the second key %s', (_, content) => {
    expect(refusalOf(content)).toMatch(/^title: .*twice/);
  });

  it('opens with the longest remark, and names that limit beyond it', () => {
    const fileWith = (remark) => JSON.stringify(barn({ joints: [notchWith({ remark })] }));
    const longest = '\n'.repeat(4000);
    expect(readProjectFile(Buffer.from(fileWith(longest))).value.joints[0].remark).toBe(longest);
    for (const length of [4001, 100_000]) {
      expect(refusalOf(fileWith('a'.repeat(length)))).toMatch(/^joints\.0\.remark: .*4000/);
    }
  });

  it.each([
    ['empty', ' \n'],
    ['not text', 'PK\x03\x04\0\0'],
    ['nested', '['.repeat(100_000)],
    ['20 MB', text.padEnd(20_000_001)],
    ['500', JSON.stringify(barn({ joints: Array(501).fill(notchWith()) }))],
    ['joints.0.heff', JSON.stringify(barn({ joints: [notchWith({ heff: 1 })] }))],
    ['joints.0.loads.0.V', text.replace('"V": 6', '"V": 1e999')],
  ])('is refused with the words "%s"', (words, content) => {
    expect(refusalOf(content)).toContain(words);
  });
});
