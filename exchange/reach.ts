/** Who can open an address. */
export type Reach = 'computer' | 'network' | 'public';

// `URL` has put a host into one spelling: lower case, IPv4 in decimals, IPv6 at its shortest.
const IPV4 = /^\d+\.\d+\.\d+\.\d+$/;
const IPV4_IN_IPV6 = /^\[::ffff:([\da-f]+):[\da-f]+\]$/;
/** Unique local (fc00::/7), link-local (fe80::/10) and site-local (fec0::/10). */
const PRIVATE_IPV6 = /^\[(f[cd][\da-f]|fe[89a-f])[\da-f]:/;
const OWN_NAME = /(^|\.)localhost(\.localdomain)?$/;
/** Endings that are reserved for private networks, or that routers and offices use for them. */
const PRIVATE_NAME = /\.(local|localdomain|internal|intranet|lan|home|corp|home\.arpa|fritz\.box)$/;

function reachOfIpv4(first: number, second: number): Reach {
  if (first === 0 || first === 127) return 'computer';
  const isPrivate =
    first === 10 ||
    (first === 100 && second >= 64 && second <= 127) ||
    (first === 169 && second === 254) ||
    (first === 172 && second >= 16 && second <= 31) ||
    (first === 192 && second === 168);
  return isPrivate ? 'network' : 'public';
}

function reachOfIpv6(host: string): Reach {
  if (host === '[::1]' || host === '[::]') return 'computer';
  const mapped = IPV4_IN_IPV6.exec(host)?.[1];
  if (!mapped) return PRIVATE_IPV6.test(host) ? 'network' : 'public';
  const bytes = parseInt(mapped, 16);
  return reachOfIpv4(bytes >> 8, bytes & 0xff);
}

/** Judged by its spelling alone: no name is looked up. */
export function reachOf(address: string): Reach {
  const { protocol, hostname } = new URL(address);
  if (protocol !== 'http:' && protocol !== 'https:') return 'computer';
  const host = hostname.replace(/\.$/, '');
  if (host.startsWith('[')) return reachOfIpv6(host);
  if (IPV4.test(host)) {
    const [first = 0, second = 0] = host.split('.').map(Number);
    return reachOfIpv4(first, second);
  }
  if (OWN_NAME.test(host)) return 'computer';
  return !host.includes('.') || PRIVATE_NAME.test(host) ? 'network' : 'public';
}
