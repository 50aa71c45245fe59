import { MousePointerClick, X } from 'lucide-react';
import { memo, use, type ReactNode } from 'react';
import { EditingContext, READ_ONLY } from '@/components/editing/context';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import styles from './EditingHint.module.css';
import { dismissHint, useIsHintDue } from './hint';

function Hint(): ReactNode {
  const t = useTranslator();
  if (use(EditingContext) === READ_ONLY) return null;
  return (
    <p className={`${styles.hint} keep-clear`} data-hint>
      <MousePointerClick size={15} aria-hidden />
      <span>{t.say('editing.hint')}</span>
      <IconButton icon={X} label={t.say('editing.hideHint')} onClick={dismissHint} />
    </p>
  );
}

/** It stays until it is dismissed, or a dimension has been dragged or typed. */
export const EditingHint = memo(function EditingHint(): ReactNode {
  return useIsHintDue() && <Hint />;
});
