import type { Message } from '@/model/message';
import { gradeLabel, timberOf, type Grade } from '@/model/timber';
import type { Part, Role, Solid } from './assembly';
import type { Vec3 } from './vector';

export interface TimberPiece extends Pick<Part, 'removal' | 'runsOn' | 'cuts' | 'workpiece'> {
  id: string;
  name: Message;
  role: Role;
  grade: Grade;
  solids: Solid[];
  grain: Vec3;
  /** The direction of the section's height h, across which glulam is laminated. */
  upward: Vec3;
  /** The direction through a panel, across which CLT and LVL are laminated. */
  through: Vec3;
}

export function timberPart({ grade, upward, through, ...piece }: TimberPiece): Part {
  const { kind } = timberOf(grade);
  const layers = {
    glulam: upward,
    clt: through,
    lvl: through,
    softwood: undefined,
    hardwood: undefined,
  };
  return { ...piece, article: gradeLabel(grade), material: kind, layers: layers[kind] };
}
