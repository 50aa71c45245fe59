import type { AnnexName, Duration } from './annexes';
import { citing, type Source } from './source';

/** What a characteristic load case can be. */
export const ACTIONS = [
  'permanent',
  'permanent-non-structural',
  'imposed-A',
  'imposed-B',
  'imposed-C',
  'imposed-D',
  'imposed-E',
  'imposed-F',
  'imposed-G',
  'imposed-H',
  'snow',
  'snow-high',
  'wind',
  'wind-peak',
  'temperature',
  'accidental',
] as const;
export type Action = (typeof ACTIONS)[number];
export type PermanentAction = Extract<Action, `permanent${string}`>;
export type VariableAction = Exclude<Action, PermanentAction | 'accidental'>;

export const isPermanent = (action: Action): action is PermanentAction =>
  action.startsWith('permanent');

export const isVariable = (action: Action): action is VariableAction =>
  !isPermanent(action) && action !== 'accidental';

/** The cases of one family lead together. Snow is one at any height, and so is wind. */
export const familyOf = (action: Action): string => /^(snow|wind)/.exec(action)?.[0] ?? action;

export const GAMMA_Q = 1.5;
/** ξ of (6.10b). */
export const REDUCTION = 0.85;

/** ψ_0, ψ_1 and ψ_2. */
type Psi = Record<VariableAction, readonly [number, number, number]>;

const PSI: Psi = {
  'imposed-A': [0.7, 0.5, 0.3],
  'imposed-B': [0.7, 0.5, 0.3],
  'imposed-C': [0.7, 0.7, 0.6],
  'imposed-D': [0.7, 0.7, 0.6],
  'imposed-E': [1, 0.9, 0.8],
  'imposed-F': [0.7, 0.7, 0.6],
  'imposed-G': [0.7, 0.5, 0.3],
  'imposed-H': [0, 0, 0],
  snow: [0.5, 0.2, 0],
  'snow-high': [0.7, 0.5, 0.2],
  wind: [0.6, 0.2, 0],
  'wind-peak': [0.6, 0.2, 0],
  temperature: [0.6, 0.5, 0],
};

/** γ_G where the action is unfavourable, and where it is favourable, in STR and in EQU. */
export type PermanentFactors = Record<'strength' | 'equilibrium', readonly [number, number]>;

export interface CombinationRules {
  source: Source;
  permanent: Record<PermanentAction, PermanentFactors>;
  psi: Psi;
  durations: Record<Action, Duration>;
  /** The variable actions whose duration some document gives. The others' is recalled or ours. */
  documented: readonly Action[];
  /** Whether (6.10a) and (6.10b) may replace (6.10). */
  allowsPair: boolean;
  /** The families that a roof's imposed load need not join: EN 1991-1-1 3.3.2. */
  notOnRoof: readonly string[];
  /** Whether an accidental combination takes one variable action with ψ_1. */
  hasFrequentLead: boolean;
}

const USUAL: PermanentFactors = { strength: [1.35, 1], equilibrium: [1.1, 0.9] };

const DURATIONS: Record<Action, Duration> = {
  permanent: 'permanent',
  'permanent-non-structural': 'permanent',
  'imposed-A': 'medium',
  'imposed-B': 'medium',
  'imposed-C': 'medium',
  'imposed-D': 'medium',
  'imposed-E': 'long',
  'imposed-F': 'medium',
  'imposed-G': 'medium',
  'imposed-H': 'short',
  snow: 'short',
  'snow-high': 'medium',
  wind: 'short',
  'wind-peak': 'short',
  temperature: 'medium',
  accidental: 'instantaneous',
};

const RECOMMENDED: CombinationRules = {
  source: citing('EN 1990')('Tab. A1.1, A1.2', 'second-hand'),
  permanent: { permanent: USUAL, 'permanent-non-structural': USUAL },
  psi: PSI,
  durations: DURATIONS,
  documented: ['imposed-A', 'imposed-B', 'imposed-E', 'snow', 'snow-high'],
  allowsPair: true,
  notOnRoof: ['snow', 'wind'],
  hasFrequentLead: true,
};

/** For an annex whose own factors were not read. */
const UNREAD: CombinationRules = {
  ...RECOMMENDED,
  source: { ...RECOMMENDED.source, standing: 'assumed' },
  documented: [],
  allowsPair: false,
};

export const COMBINATION_RULES: Record<AnnexName, CombinationRules> = {
  EN: RECOMMENDED,
  DE: {
    ...RECOMMENDED,
    source: citing('DIN EN 1990/NA')(undefined, 'second-hand'),
    durations: {
      ...DURATIONS,
      'imposed-C': 'short',
      wind: 'short-instantaneous',
      'wind-peak': 'short-instantaneous',
    },
    documented: ['imposed-A', 'imposed-E', 'snow', 'wind', 'wind-peak'],
    allowsPair: false,
    notOnRoof: ['snow'],
  },
  IT: {
    source: citing('NTC 2018')('2.5, Tab. 2.6.I', 'second-hand'),
    permanent: {
      permanent: { ...USUAL, strength: [1.3, 1] },
      'permanent-non-structural': { strength: [1.5, 0.8], equilibrium: [1.5, 0.8] },
    },
    psi: PSI,
    durations: { ...DURATIONS, 'imposed-H': 'medium', 'wind-peak': 'instantaneous' },
    documented: ACTIONS.filter((action) => action !== 'temperature'),
    allowsPair: false,
    notOnRoof: [],
    hasFrequentLead: false,
  },
  UK: UNREAD,
  // Recalled: in Norway all snow counts as snow above 1000 m.
  NO: {
    ...UNREAD,
    psi: { ...PSI, snow: PSI['snow-high'] },
    durations: { ...DURATIONS, snow: DURATIONS['snow-high'] },
  },
  FR: UNREAD,
  // That Austria classes wind as Germany does is only recalled, and `short` is the safer.
  AT: { ...UNREAD, documented: ['imposed-A', 'imposed-B', 'snow', 'snow-high'] },
};
