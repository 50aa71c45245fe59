import { CircleCheck, CircleDashed, CircleEllipsis, CircleX, TriangleAlert } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { Verdict } from '@/calc/engine/verdict';
import { useTranslator } from '@/components/translator';
import { message, type Message } from '@/model/message';

export type ShownStatus = Verdict | 'stale';

const ICONS = {
  pass: CircleCheck,
  incomplete: CircleEllipsis,
  fail: CircleX,
  'not-covered': TriangleAlert,
  stale: CircleDashed,
};

export const statusWord = (status: ShownStatus): Message =>
  status === 'stale' ? message('editor.stale') : message(`status.${status}`);

interface Props {
  status: ShownStatus;
  size?: number;
  /** The word stands beside it, so a screen reader need not repeat it. */
  decorative?: boolean;
}

/** Takes its colour from the nearest element with a `data-status`. */
export const StatusIcon = memo(function StatusIcon({
  status,
  size = 15,
  decorative = false,
}: Props): ReactElement {
  const t = useTranslator();
  const Icon = ICONS[status];
  const label = decorative ? {} : { role: 'img', 'aria-label': t.text(statusWord(status)) };
  return <Icon size={size} color="var(--status)" {...label} />;
});
