import type { ReactElement } from 'react';
import { LinkedReport } from '@/components/report/LinkedReport';
import { Translated } from '../Translated';

export default function ReportPage(): ReactElement {
  return (
    <Translated>
      <LinkedReport />
    </Translated>
  );
}
