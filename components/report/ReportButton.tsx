import { FileText } from 'lucide-react';
import type { ReactElement } from 'react';
import { notify } from '@/components/projects/session';
import { isStale, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { Popup } from '@/components/ui/Popup';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { message } from '@/model/message';

async function openReport(): Promise<void> {
  const handover = await import('./handover').catch(() => undefined);
  if (!handover) return notify(message('code.unreachable'));
  window.open(handover.reportAddress(useEditor.getState().project), '_blank', 'noopener');
}

export function ReportButton(): ReactElement {
  const t = useTranslator();
  const stale = useEditor(isStale);
  const label = t.say('report.button');
  const button = (
    <Button icon={FileText} onClick={stale ? undefined : () => void openReport()}>
      {label}
    </Button>
  );
  if (!stale) return button;
  return (
    <Popup label={label} trigger={button}>
      <ProblemNote words={t.say('report.stale')} />
      <Button onClick={() => void openReport()}>{t.say('report.openAnyway')}</Button>
    </Popup>
  );
}
