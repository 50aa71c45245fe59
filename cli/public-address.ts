import { parsePublicAddress } from '@/exchange/public-address';
import { accepted } from './input';

const ADDRESS_VARIABLE = 'TREENAIL_PUBLIC_ADDRESS';

/** The hosted Treenail that the user has named for links and QR codes. */
export function publicAddress(): string | undefined {
  const text = process.env[ADDRESS_VARIABLE];
  return text ? accepted(parsePublicAddress(text), ADDRESS_VARIABLE) : undefined;
}
