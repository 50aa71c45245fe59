import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Check } from '@/calc/engine/result';
import { withFix } from '@/calc/explore/probing/fix';
import { verificationOf } from '@/components/state/verification';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { useEditing } from './context';
import styles from './FixButton.module.css';
import { fixRemarks, fixWords } from './fixWords';

/** Offers the nearest change that mends a check. Nothing where there is none. */
export function FixButton({ check }: { check: Pick<Check, 'id'> }): ReactNode {
  const t = useTranslator();
  const editing = useEditing();
  const fix = editing?.fixes?.get(check.id);
  if (!editing || !fix) return null;
  const { joint, annex, begin } = editing;
  const { measures } = verificationOf(joint, annex).assembly;
  return (
    <button
      type="button"
      className={styles.fix}
      data-fix={check.id}
      onClick={() => begin().edit(withFix(joint, fix))}
    >
      <Wrench size={12} aria-hidden />
      <span>
        <RichText text={fixWords(fix, measures, t)} />
        {fixRemarks(fix, t).map((remark) => (
          <small key={remark.key} className={styles.remark}>
            <RichText text={remark} />
          </small>
        ))}
      </span>
    </button>
  );
}
