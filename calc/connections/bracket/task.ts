import type { Akr } from '@/model/connections/akr/schema';
import type { Wkr } from '@/model/connections/wkr/schema';

/* AKR and WKR do the same job. One stands in for the other only where no force is lost by it. */

type Task = Pick<Wkr, 'name' | 'position' | 'remark' | 'serviceClass' | 'member' | 'HB' | 'gap'>;

export function taskOf({ name, position, remark, serviceClass, member, HB, gap }: Akr | Wkr): Task {
  return {
    name,
    ...(position !== undefined && { position }),
    ...(remark !== undefined && { remark }),
    serviceClass,
    member,
    HB,
    gap,
  };
}
