import { create } from 'zustand';
import { parsePublicAddress } from '@/exchange/public-address';

const ADDRESS_KEY = 'treenail.publicAddress';

function remembered(): string | undefined {
  try {
    const address = parsePublicAddress(localStorage.getItem(ADDRESS_KEY) ?? '');
    return address.ok ? address.value : undefined;
  } catch {
    return undefined;
  }
}

/** The hosted Treenail that the user has named for links and QR codes. */
export const usePublicAddress = create<{ address?: string }>(() => ({
  address: typeof window === 'undefined' ? undefined : remembered(),
}));

export function choosePublicAddress(address: string | undefined): void {
  usePublicAddress.setState({ address });
  try {
    if (address) localStorage.setItem(ADDRESS_KEY, address);
    else localStorage.removeItem(ADDRESS_KEY);
  } catch {
    // Storage is blocked, so the choice lasts for this visit.
  }
}

if (typeof window !== 'undefined') {
  window.addEventListener('storage', ({ key }) => {
    if (key === ADDRESS_KEY) usePublicAddress.setState({ address: remembered() });
  });
}
