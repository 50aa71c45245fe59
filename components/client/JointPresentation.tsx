import { lazy, Suspense, useMemo, type ReactElement } from 'react';
import { governingCheckOf, type JointResult } from '@/calc/engine/result';
import { positionedName } from '@/components/details/wording';
import { useTranslator } from '@/components/translator';
import { Boundary } from '@/components/ui/Boundary';
import { RichText } from '@/components/ui/RichText';
import { abridged } from '@/model/abridged';
import type { Annex } from '@/model/annex';
import { message, type Message } from '@/model/message';
import { writeNodes } from '@/model/node-list';
import { fastenerForcesOf } from '@/project/fastener-forces';
import { connectionOf } from '@/project/joint';
import { placesOf } from '@/project/nodes';
import { verifyJoint } from '@/project/verify';
import { Conditions } from './Conditions';
import details from './Details.module.css';
import type { Entry } from './findings';
import styles from './JointPresentation.module.css';
import { Pieces } from './Pieces';
import { PlainVerdict } from './PlainVerdict';

const Turntable = lazy(async () => ({
  default: (await import('@/components/viewer/Turntable')).Turntable,
}));

function deciderOf(result: JointResult): Message | undefined {
  const check = governingCheckOf(result);
  if (check?.comparison.kind === 'scope') return check.comparison.reason;
  return check && message('client.decidedBy', { check: check.title });
}

export function JointPresentation(props: Entry & { annex: Annex }): ReactElement {
  const t = useTranslator();
  const { joint, index, finding, annex } = props;
  const verified = useMemo(() => verifyJoint(joint, annex), [joint, annex]);
  const shares = useMemo(() => fastenerForcesOf(joint, annex, verified), [joint, annex, verified]);
  const { assembly, result } = verified;
  const { title, product } = connectionOf(joint);
  const decider = deciderOf(result);
  return (
    <article className={styles.joint}>
      <div className={styles.name}>
        <h2>{t.text(positionedName(joint, index))}</h2>
        <p>
          <RichText text={title} /> · <RichText text={product(joint)} />
          {joint.nodes?.[0] &&
            ` · ${t.say('nodes.listed', { nodes: abridged(writeNodes(joint.nodes).split(', ')) })}`}
        </p>
      </div>
      <div className={styles.model}>
        <Boundary attempt={assembly} fallback={<p>{t.say('editor.modelFailed')}</p>}>
          <Suspense>
            <Turntable {...verified} shares={shares} fitKey={String(index)} />
          </Suspense>
        </Boundary>
      </div>
      <div className={styles.verdict}>
        <PlainVerdict finding={finding} items={result}>
          {decider && <RichText text={decider} />}
        </PlainVerdict>
      </div>
      <div className={styles.details}>
        {joint.remark?.trim() && (
          <section className={details.section}>
            <h3>{t.say('client.remark')}</h3>
            <p className={details.remark}>{joint.remark}</p>
          </section>
        )}
        <Pieces assembly={assembly} places={placesOf(joint)} />
        <Conditions result={result} />
      </div>
    </article>
  );
}
