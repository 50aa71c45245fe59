import { message } from '@/model/message';
import type { Assembly, Fastener, Part, Protection } from './assembly';

/** What EN 1995-1-1 table 4.1 asks of every fastener in service class 3. */
const LEAST: Protection = 'zinc';

export const ALL_STAINLESS: Assembly['protection'] = {
  connector: 'stainless',
  driven: 'stainless',
  bolting: 'stainless',
};

function needing<Piece extends Part | Fastener>(piece: Piece, needed = LEAST): Piece {
  const protection = message(`protection.${needed}`);
  const { article } = piece;
  return {
    ...piece,
    article: article ? message('article.protected', { article, protection }) : protection,
  };
}

/** For service class 3: the article of every piece of steel to order names the protection it needs. */
export function withProtectionNamed(assembly: Assembly): Assembly {
  const { connector, driven, bolting } = assembly.protection ?? {};
  return {
    ...assembly,
    parts: assembly.parts.map((part) => {
      if (part.material !== 'steel' || part.role === 'support') return part;
      return needing(part, part.role === 'connector' ? connector : bolting);
    }),
    fasteners: assembly.fasteners.map((fastener) =>
      needing(fastener, fastener.kind === 'nail' || fastener.kind === 'screw' ? driven : bolting),
    ),
  };
}
