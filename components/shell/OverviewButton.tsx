import { List } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import { worstVerdict, type Verdict } from '@/calc/engine/verdict';
import type { Outcome } from '@/components/results/outcome';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import { deferred } from '@/components/ui/deferred';
import { StatusIcon } from '@/components/ui/StatusIcon';
import { present } from '@/model/lists';
import styles from './OverviewButton.module.css';

const Overview = deferred(async () => (await import('./Overview')).Overview);

interface TriggerProps {
  worst?: Verdict;
  setOpen: (open: boolean) => void;
}

const Trigger = memo(function Trigger({ worst, setOpen }: TriggerProps): ReactElement {
  const t = useTranslator();
  return (
    <div className={styles.trigger}>
      <IconButton
        icon={List}
        label={t.say('projects.overview')}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      />
      {/* The tab of a joint that does not pass may be scrolled out of sight. */}
      {worst && worst !== 'pass' && (
        <span data-status={worst} data-testid="worst-joint">
          <StatusIcon status={worst} size={13} />
        </span>
      )}
    </div>
  );
});

export function OverviewButton({ outcomes }: { outcomes: (Outcome | undefined)[] }): ReactElement {
  const [open, setOpen] = useState(false);
  const worst = worstVerdict(present(outcomes.map((outcome) => outcome?.verdict)));
  return (
    <>
      <Trigger worst={outcomes.length > 1 ? worst : undefined} setOpen={setOpen} />
      {open && <Overview outcomes={outcomes} onClose={() => setOpen(false)} />}
    </>
  );
}
