import { goFix } from '@/catalog/connections/gofix/screws';
import { DWD_SIZES } from '@/catalog/connections/idefix-dwd/products';
import type { Screw } from '@/catalog/screws';
import { timberOf } from '@/model/timber';
import type { IdefixDwd, Side } from './schema';

export const articleOf = ({ diameter }: IdefixDwd): string => `IdeFix DWD ${diameter}`;

export const screwOf = ({ diameter, stainless }: IdefixDwd): Screw =>
  goFix(DWD_SIZES[diameter].screw, stainless);

export const depthOf = ({ depth, diameter }: IdefixDwd): number =>
  depth ?? DWD_SIZES[diameter].depth;

export const isEccentric = ({ arrangement }: IdefixDwd): boolean =>
  arrangement === 'eccentric' || arrangement === 'corner-eccentric';

export const isClt = (joint: IdefixDwd, side: Side): boolean =>
  timberOf(joint[side].grade).kind === 'clt';

/** The subscript that tells the two members' figures apart. */
export const NUMBER_OF: Record<Side, number> = { member: 1, second: 2 };
