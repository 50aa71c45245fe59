import { List } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { worstVerdict } from '@/calc/engine/verdict';
import type { Outcome } from '@/components/results/outcome';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import { deferred } from '@/components/ui/deferred';
import { StatusIcon } from '@/components/ui/StatusIcon';
import { present } from '@/model/lists';
import styles from './OverviewButton.module.css';

const Overview = deferred(async () => (await import('./Overview')).Overview);

export function OverviewButton({ outcomes }: { outcomes: (Outcome | undefined)[] }): ReactElement {
  const t = useTranslator();
  const [open, setOpen] = useState(false);
  const worst = worstVerdict(present(outcomes.map((outcome) => outcome?.verdict)));
  return (
    <>
      <div className={styles.trigger}>
        <IconButton
          icon={List}
          label={t.say('projects.overview')}
          aria-haspopup="dialog"
          onClick={() => setOpen(true)}
        />
        {/* The tab of a joint that does not pass may be scrolled out of sight. */}
        {outcomes.length > 1 && worst !== 'pass' && (
          <span data-status={worst} data-testid="worst-joint">
            <StatusIcon status={worst} size={13} />
          </span>
        )}
      </div>
      {open && <Overview outcomes={outcomes} onClose={() => setOpen(false)} />}
    </>
  );
}
