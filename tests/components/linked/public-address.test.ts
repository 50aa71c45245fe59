import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pageLink, publicLink, sharedLink } from '@/components/linked/pageLink';
import { choosePublicAddress, parsePublicAddress } from '@/components/linked/publicAddress';
import { decodeLink, payloadOf } from '@/exchange/link';
import { EXAMPLE_PROJECT } from '@/model/project';

beforeEach(() => void vi.stubGlobal('document', { getElementById: () => null }));
afterEach(() => {
  choosePublicAddress(undefined);
  vi.unstubAllGlobals();
});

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

test.each(['http://127.0.0.1:3000/report/', 'http://nas.local/report/'])(
  'a report at %s has no link until a public address is set',
  (address) => {
    vi.stubGlobal('location', new URL(address));
    expect(publicLink('view', EXAMPLE_PROJECT)).toBeUndefined();
    choosePublicAddress('https://example.org/joints/');
    expect(publicLink('view', EXAMPLE_PROJECT)).toMatch('https://example.org/joints/view/#');
  },
);

test('a report on a public host links to that host', () => {
  vi.stubGlobal('location', new URL('https://example.org/report/'));
  expect(publicLink('view', EXAMPLE_PROJECT)).toMatch('https://example.org/view/#');
});

test('a one file on a public host does not take that host for a site', () => {
  vi.stubGlobal('location', new URL('https://example.org/attachments/barn.html'));
  vi.stubGlobal('document', { getElementById: () => ({}) });
  expect(publicLink('view', EXAMPLE_PROJECT)).toBeUndefined();
});

test('the logo reaches the report, and stays out of a link that is sent', () => {
  vi.stubGlobal('location', new URL('https://example.org/'));
  const office = { name: 'Oak & Ash', logo: 'data:image/png;base64,AAAA' };
  const project = { ...EXAMPLE_PROJECT, office };
  const officeIn = (link) => decodeLink(payloadOf(link)).value.office;
  expect(officeIn(pageLink('report', project))).toEqual(office);
  expect(officeIn(sharedLink('view', project))).toEqual({ name: 'Oak & Ash' });
});
