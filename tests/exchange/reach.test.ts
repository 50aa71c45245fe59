import { expect, test } from 'vitest';
import { reachOf } from '@/exchange/reach';

// The ranges are those of RFC 1122, 1918, 3927, 4193, 4291 and 6598. Nothing is requested.
const HOSTS = {
  computer: `127.0.0.1:3000 127.255.0.9 127.1 2130706433 0.0.0.0 localhost LOCALHOST. app.localhost
    [::1]:3000 [0:0:0:0:0:0:0:1] [::] [::ffff:127.0.0.1]`,
  network: `10.0.0.1 10.255.255.255 172.16.0.1 172.31.255.255 192.168.1.20:8080 169.254.3.4
    100.64.0.1 100.127.255.255 [fc00::1] [FD12:3456::1] [fe80::1] [febf::1] [::ffff:192.168.0.1]
    server server. nas.local nas.local. tools.office.internal nas.home.arpa`,
  public: `example.org local.example.org localhost.example.org 10.example.org example.glocal
    9.255.255.255 11.0.0.1 172.15.255.255 172.32.0.1 192.169.0.1 169.253.0.1 100.63.255.255
    100.128.0.1 [2001:db8::1] [fd::1] [::ffff:203.0.113.7]`,
};

test.each(
  Object.entries(HOSTS).flatMap(([reach, hosts]) =>
    hosts.split(/\s+/).map((host) => [host, reach]),
  ),
)('%s reaches: %s', (host, reach) => expect(reachOf(`http://${host}/view/#tn`)).toBe(reach));

test('a file is on this computer', () => {
  expect(reachOf('file:///home/ann/barn.html')).toBe('computer');
});
