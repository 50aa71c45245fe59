import { NET_SECTION, netTension } from '@/calc/codes/ec5/net-section';
import { splitting } from '@/calc/codes/ec5/splitting';
import { strengthOf } from '@/calc/codes/ec5/timber';
import {
  atLeast,
  capacity,
  external,
  interaction,
  notCovered,
  siteCondition,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { derive, least, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { CHARACTERISTIC, timberDesignValue } from '@/calc/engine/level';
import type { LoadPath } from '@/calc/engine/load-path';
import type { Forces, LoadCase, Situation, Verifier } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { POST_BASES } from '@/catalog/connections/post-base/products';
import { citing, ec5 } from '@/catalog/source';
import type { PostBase } from '@/model/connections/post-base/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { materialScope } from '../gofix/screws';
import { footMoment, verifyFoot } from './foot';
import type { Head } from './head';
import { idefixHead } from './idefix';
import { standPath } from './path';
import { BENDING_CLAUSE, COMPRESSION_CLAUSE, leastHeight, standOf, type Stand } from './stand';
import { zafixHead } from './zafix';

type Force = 'N' | 'H';

const COMPRESSION = subject('compression', COMPRESSION_CLAUSE, ['rod', 'stand', 'head-plate']);
const BENDING = subject('rod-bending', BENDING_CLAUSE, ['rod']);
const BENT_STRUT = subject('combined', idefixEta('D.1.5'), ['rod', 'stand']);
const BENT_TIE = subject('rod-combined', citing('EN 1993-1-1')('6.2.1(7)'), ['rod']);
const SPLITTING = subject('splitting', ec5('8.1.4'), ['column']);
const EDGE = subject('edge-distance', idefixEta('3.7'), ['head']);
const HEIGHT = subject('post-base-height', idefixEta('D.2', 'assumed'), ['stand']);
const PLATE = subject('plate-covered', COMPRESSION_CLAUSE, ['head-plate']);

interface Post extends Situation<PostBase> {
  stand: Stand;
  head: Head;
  /** Mode d. */
  FcTimber: Quantity;
  F90Rk: Quantity;
}

function endGrainBearing({ joint, assembly }: Situation<PostBase>, { hole }: Head): Quantity {
  const fc0k = strengthOf(timberOf(joint.member.grade), 'fc0k');
  const da = measured(assembly, 'plate');
  const bearing = derive('F_c,Rk,timber', 'kN', COMPRESSION_CLAUSE);
  return hole
    ? bearing`${fc0k} * pi / 4 * (${da} ^ 2 - ${hole} ^ 2) / 1000`
    : bearing`${fc0k} * pi / 4 * ${da} ^ 2 / 1000`;
}

/** H has no direction, so an oblong column splits the weaker way. */
function columnSplitting({ assembly }: Situation<PostBase>): Quantity {
  const [b, h] = [measured(assembly, 'b'), measured(assembly, 'h')];
  const alongH = splitting({ b, h, he: measured(assembly, 'he') }, 'F_90,h,Rk');
  const alongB = splitting({ b: h, h: b, he: derive('b_e', 'mm')`${b} / 2` }, 'F_90,b,Rk');
  return least('F_90,Rk', 'kN', [alongH, alongB], SPLITTING.source);
}

function compressionResistance(post: Post, kmod: Quantity): Quantity {
  const { joint, factors, stand, FcTimber } = post;
  const gamma = factors.gammaM(timberOf(joint.member.grade).kind);
  const timber = timberDesignValue(FcTimber, kmod, gamma);
  return least('F_c,Rd', 'kN', [stand.rod, stand.tube, stand.buckling, timber], COMPRESSION_CLAUSE);
}

function columnInTension({ joint, assembly, factors, head }: Post, kmod: Quantity): Quantity {
  const area = derive('A_net', 'mm²', NET_SECTION)`max(0,
    ${measured(assembly, 'b')} * ${measured(assembly, 'h')} - ${head.bore})`;
  return netTension({ timber: timberOf(joint.member.grade), area, kmod, factors });
}

function underLoad(post: Post, load: LoadCase<Force>): Findings {
  const { stand, head, F90Rk } = post;
  const { kmod, design } = load;
  const [isLifted, isPushed] = [load.sign('N') < 0, load.acts('H')];
  const N = load.size('N', isLifted ? 'N_t,d' : 'N_c,d');
  const H = load.size('H');
  const M = footMoment(post, load);

  const FcRd = compressionResistance(post, kmod);
  const FtRd = head.tension(design);
  const embedment = head.shear(design);
  const F90Rd = design.timber(F90Rk);
  const FvRd = least('F_v,Rd', 'kN', [embedment, F90Rd], head.clauses.shear);
  const withBending = (axial: Quantity): Quantity =>
    derive('η', '')`${N} / ${axial} + ${M} / ${stand.bending}`;

  return [
    values({ FcRd, FtRd, FvRd, MRd: stand.bending, MEd: M }),
    isLifted
      ? [
          capacity(subject('uplift', head.clauses.tension, ['head']), N, FtRd),
          isPushed &&
            interaction(
              subject('combined', head.clauses.combined, ['head']),
              head.combined({ Ft: N, FtRd, Fv: H, FvRd }),
            ),
          interaction(BENT_TIE, withBending(stand.rod)),
          capacity(subject('net-section', NET_SECTION, ['column']), N, columnInTension(post, kmod)),
        ]
      : [capacity(COMPRESSION, N, FcRd), isPushed && interaction(BENT_STRUT, withBending(FcRd))],
    isPushed && [
      capacity(BENDING, M, stand.bending),
      capacity(subject('head-shear', head.clauses.shear, ['head']), H, embedment),
      capacity(SPLITTING, H, F90Rd),
    ],
  ];
}

function conditions({ joint, assembly, stand, head }: Post): Findings {
  const { model, member } = joint;
  const { data, series } = POST_BASES[model];
  const edge = measured(assembly, 'edge');
  return [
    atLeast(HEIGHT, stand.height, leastHeight(joint)),
    atLeast(EDGE, edge, head.leastEdge),
    atLeast(PLATE, edge, derive('r_a', 'mm')`${measured(assembly, 'plate')} / 2`),
    materialScope([timberOf(member.grade)]),
    data === 'of-series' &&
      siteCondition(message('postBase.assumption.variant', { model, series: series.name })),
    siteCondition(message('postBase.assumption.height'), 'height'),
    external(message('postBase.external.column')),
  ];
}

export const verifyPostBase: Verifier<PostBase, Force> = (situation) => {
  const { joint } = situation;
  const product = POST_BASES[joint.model];
  const foot = verifyFoot(situation);
  const path = (load: Forces<Force>): LoadPath => [standPath(load), foot.path(load)];
  if (product.data === 'none') {
    const about = subject('post-base-model', idefixEta('Fig. 34'), ['stand']);
    return {
      always: notCovered(about, message('postBase.scope.model', { model: joint.model })),
      underLoad: () => [],
      path,
    };
  }
  const head = product.head === 'zafix' ? zafixHead(situation) : idefixHead(situation);
  const stand = standOf(situation);
  const FcTimber = endGrainBearing(situation, head);
  const F90Rk = columnSplitting(situation);
  const post: Post = { ...situation, stand, head, FcTimber, F90Rk };
  return {
    always: [
      stand.figures,
      values({ Fc_timber: FcTimber, FtRk: head.tension(CHARACTERISTIC), Fv_splitting: F90Rk }),
      conditions(post),
      head.always,
      foot.always,
    ],
    underLoad: (load) => [underLoad(post, load), foot.underLoad(load)],
    path,
  };
};
