import { expect, test } from 'vitest';
import { parsePublicAddress } from '@/exchange/public-address';

test.each([
  [' example.org ', 'https://example.org/'],
  ['http://example.org:8080/tools/joints', 'http://example.org:8080/tools/joints/'],
  ['https://example.org/joints/index.html', 'https://example.org/joints/'],
  ['https://example.org/joints/report/?form=short#tn1', 'https://example.org/joints/'],
  ['https://example.org/view/', 'https://example.org/view/'],
])('takes %s as %s', (text, value) =>
  expect(parsePublicAddress(text)).toEqual({ ok: true, value }),
);

test.each([
  ['our web site', 'invalid'],
  ['ftp://example.org', 'invalid'],
  ['javascript:alert(1)', 'invalid'],
  ['https://ann:secret@example.org', 'login'],
  ['192.168.1.20', 'local'],
  ['localhost:3000', 'local'],
])('refuses %s', (text, why) => {
  expect(parsePublicAddress(text)).toMatchObject({
    problems: [{ reason: { key: `sharing.address.${why}` } }],
  });
});
