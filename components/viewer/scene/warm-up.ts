import { NoWebGl } from '../WebGlGuard';
import { Studio } from './studio';

let spare: Studio | undefined;

function createStudio(): Studio | undefined {
  try {
    return new Studio();
  } catch {
    return undefined;
  }
}

/** Opens a context and has the shaders compiled, while the page's other code is still starting. */
export function warmUp(): void {
  spare ??= createStudio();
  spare?.scene.compileIn(spare.renderer);
  spare?.renderer.getContext().flush();
}

export function takeStudio(): Studio {
  const studio = spare ?? createStudio();
  spare = undefined;
  if (!studio) throw new NoWebGl();
  return studio;
}
