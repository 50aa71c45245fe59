import { expect, test } from 'vitest';
import { mailAddress, phoneAddress } from '@/components/client/contact';

test.each([
  ['+49 (0)89 123-45', 'tel:+498912345'],
  ['(089) 12 34 / 5', 'tel:08912345'],
  ['089 123 or 0171 456', undefined],
])('the phone %s dials %s', (phone, address) => {
  expect(phoneAddress(phone)).toBe(address);
});

test.each([
  [' a.b@holz.example ', 'mailto:a.b@holz.example'],
  ['a@holz.example?subject=x', undefined],
  ['ask at the office', undefined],
])('the e-mail %s writes to %s', (email, address) => {
  expect(mailAddress(email)).toBe(address);
});
