import type { Viewport } from 'next';
import type { ReactElement } from 'react';
import { LinkedReport } from '@/components/report/LinkedReport';

/** A phone shows the whole width of the A4 page, as it would a PDF. */
export const viewport: Viewport = { width: 820, initialScale: undefined };

export default function ReportPage(): ReactElement {
  return <LinkedReport />;
}
