import { message, type Text } from '@/model/message';
import type { Joint } from './joint';

export const jointName = ({ name }: Joint, index: number): Text =>
  name || message('joints.numbered', { number: index + 1 });
