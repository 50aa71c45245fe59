import type { ReactElement } from 'react';
import { endTyping } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { LIMITS } from '@/model/schema';
import styles from './Details.module.css';
import { editRemark } from './edits';

export function RemarkField({ remark = '' }: { remark?: string }): ReactElement {
  const t = useTranslator();
  return (
    <label>
      {t.say('details.remark')}
      <textarea
        className={styles.remark}
        rows={4}
        value={remark}
        placeholder={t.say('details.remarkHint')}
        maxLength={LIMITS.remarkLength}
        onChange={({ target }) => editRemark(target.value)}
        onBlur={endTyping}
      />
    </label>
  );
}
