import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pageLink, publicLink, sharedLink } from '@/components/linked/pageLink';
import { choosePublicAddress } from '@/components/linked/publicAddress';
import { decodeLink } from '@/exchange/link';
import { payloadOf } from '@/exchange/link/payload';
import { EXAMPLE_PROJECT } from '../../support/example';

beforeEach(() => void vi.stubGlobal('document', { getElementById: () => null }));
afterEach(() => {
  choosePublicAddress(undefined);
  vi.unstubAllGlobals();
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
