import { Link } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { deferred } from '@/components/ui/deferred';
import { Popup } from '@/components/ui/Popup';

const Sharing = deferred(async () => (await import('./Sharing')).Sharing);

export function Share(): ReactElement {
  const t = useTranslator();
  return (
    <Popup
      label={t.say('share.button')}
      trigger={
        <Button look="primary" icon={Link}>
          {t.say('share.button')}
        </Button>
      }
    >
      <Sharing />
    </Popup>
  );
}
