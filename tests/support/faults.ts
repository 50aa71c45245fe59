import { verifyJoint } from '@/project/verify';

/** The ids of the rules that a joint breaks, and of what is not covered. */
export const faultsOf = (joint) =>
  verifyJoint(joint, 'EN')
    .result.checks.filter(
      ({ status, comparison }) => status !== 'pass' && ['rule', 'scope'].includes(comparison.kind),
    )
    .map(({ id }) => id);
