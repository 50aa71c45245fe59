import type { ReactElement } from 'react';
import { assumptionsAsConfirmed } from '@/calc/engine/data';
import { governingCheckOf } from '@/calc/engine/result';
import { verdictOf } from '@/calc/engine/verdict';
import type { Design } from '@/calc/explore/search/screen';
import { useConfirming } from '@/components/data/confirming';
import { causeOfJoint } from '@/components/results/cause';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { StatusIcon } from '@/components/ui/StatusIcon';
import { gapsOf } from '@/exchange/design-comparison';
import { message, type Message } from '@/model/message';
import { connectionOf, productOf, type Joint } from '@/project/joint';
import styles from './DesignCard.module.css';
import { Assumed, Choices, Elsewhere, Gaps, Obstacles, Parts } from './DesignFacts';
import { focusOnDesign, pointAtDesign, takeDesign, usePreview } from './state';

function Summary({ design: { joint, result } }: { design: Design }): ReactElement {
  const t = useTranslator();
  const governing = governingCheckOf(result);
  return (
    <>
      <b className={styles.product}>
        <RichText text={productOf(joint)} />
      </b>
      <span className={styles.muted}>
        <RichText text={connectionOf(joint).title} />
      </span>
      <span className={styles.status}>
        <StatusIcon status={verdictOf(result)} decorative />
        {t.say(`status.${verdictOf(result)}`)}
        {/* As beside the verdict, the utilisation shows only where it decides. */}
        {causeOfJoint(result) === 'load' && <b>{t.utilisation(result.utilisation)}</b>}
      </span>
      {governing && (
        <span className={styles.muted}>
          <RichText text={message('results.governedBy', { check: governing.title })} />
        </span>
      )}
    </>
  );
}

interface Props {
  caption: Message;
  design: Design;
  present: Joint;
  others: Design[];
  /** Its room is kept until it has an address. */
  picture?: { address?: string };
}

export function DesignCard({ caption, design, present, others, picture }: Props): ReactElement {
  const t = useTranslator();
  const { joint, assembly, result } = design;
  const isPresent = joint === present;
  const passes = result.status === 'pass';
  const preview = isPresent ? undefined : joint;
  const { confirmations } = useConfirming();
  const isPreviewed = usePreview() === joint;
  const summary = (
    <>
      {picture && (
        <span className={styles.picture}>
          {picture.address && <img src={picture.address} alt="" />}
        </span>
      )}
      <Summary design={design} />
    </>
  );

  return (
    <article
      className={styles.card}
      aria-label={t.text(caption)}
      data-status={verdictOf(result)}
      data-present={isPresent}
      data-previewed={isPreviewed}
      // A finger cannot point, so a tap gives the focus.
      tabIndex={passes && !isPresent ? -1 : 0}
      onPointerEnter={({ pointerType }) => pointerType !== 'touch' && pointAtDesign(preview)}
      onPointerLeave={() => pointAtDesign()}
      onFocus={() => focusOnDesign(preview)}
      onBlur={() => focusOnDesign()}
    >
      {passes && !isPresent ? (
        <button type="button" className={styles.head} onClick={() => takeDesign(joint)}>
          <span className={styles.caption}>
            {t.text(caption)} <span className={styles.take}>{t.say('search.take')}</span>
          </span>
          {summary}
        </button>
      ) : (
        <div className={styles.head}>
          <span className={styles.caption}>{t.text(caption)}</span>
          {summary}
        </div>
      )}
      <div className={styles.facts}>
        {!passes && !isPresent && <Obstacles checks={result.checks} />}
        {passes && <Gaps gaps={gapsOf(design, others)} />}
        <Parts assembly={assembly} />
        <Choices joint={joint} present={present} />
        <Assumed assumptions={assumptionsAsConfirmed(result, confirmations)} />
        <Elsewhere result={result} />
      </div>
    </article>
  );
}
