import { Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { notify } from '@/components/projects/session';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { deferred } from '@/components/ui/deferred';
import { Popup } from '@/components/ui/Popup';
import { exportFile, type Offer } from './exportFile';

const ExportOffers = deferred(async () => (await import('./ExportOffers')).ExportOffers);

export function ExportMenu(): ReactElement {
  const t = useTranslator();
  const [open, setOpen] = useState(false);
  const [pending, setPending] = useState<Offer>();
  const [written, setWritten] = useState(0);
  const label = t.say('export.button');

  async function choose(offer: Offer): Promise<void> {
    if (pending) return;
    setPending(offer);
    const failure = await exportFile(offer, t, setWritten);
    if (failure) notify(failure);
    setPending(undefined);
    setWritten(0);
    setOpen(false);
  }

  return (
    <Popup
      open={open}
      onOpenChange={setOpen}
      label={label}
      trigger={<Button icon={Download}>{label}</Button>}
    >
      <ExportOffers pending={pending} written={written} onChoose={(offer) => void choose(offer)} />
    </Popup>
  );
}
