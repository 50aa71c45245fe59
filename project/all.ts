import * as list from '@/connections';
import type { ConnectionType } from '@/connections/connection-type';
import type { JointOf, JointType } from './joint';
import { register } from './registry';

/* Importing this loads every connection type at once. A page uses `loading.ts` instead. */

register(Object.values(list), 'whole list');

export const CONNECTIONS = Object.fromEntries(
  Object.values(list).map((type) => [type.example.type, type]),
) as { [Type in JointType]: ConnectionType<JointOf<Type>> };

export const JOINT_TYPES = (Object.keys(CONNECTIONS) as JointType[]).sort();
