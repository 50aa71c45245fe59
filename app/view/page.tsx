import type { ReactElement } from 'react';
import { ClientView } from '@/components/client/ClientView';
import { Translated } from '../Translated';

export default function ViewPage(): ReactElement {
  return (
    <Translated>
      <ClientView />
    </Translated>
  );
}
