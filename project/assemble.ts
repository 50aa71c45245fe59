import type { Assembly } from '@/geometry/assembly';
import { withProtectionNamed } from '@/geometry/protection';
import { connectionOf, type Joint } from './joint';

export function assemble(joint: Joint): Assembly {
  const assembly = connectionOf(joint).assemble(joint);
  return joint.serviceClass === 3 ? withProtectionNamed(assembly) : assembly;
}
