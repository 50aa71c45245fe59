import type { ReactElement } from 'react';
import { LinkedReport } from '@/components/report/LinkedReport';

export default function ReportPage(): ReactElement {
  return <LinkedReport />;
}
