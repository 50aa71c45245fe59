import { Pause, Rotate3d } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useTheme } from '@/components/theme';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import type { RowForces } from '@/project/fastener-forces';
import type { VerifiedJoint } from '@/project/verify';
import { idsInBrokenRules } from './annotations';
import { welcomesMotion } from './motion';
import { Overlay } from './overlay/Overlay';
import { createProjectionStore, hasView } from './projection';
import { SceneCanvas } from './scene/SceneCanvas';
import { TurntableRig } from './scene/turntable-rig';
import { useTools } from './useTools';
import { useTurning } from './useTurning';
import styles from './Viewer.module.css';
import { WebGlGuard } from './WebGlGuard';

interface Props extends VerifiedJoint {
  shares?: RowForces;
  /** Changes when another joint is shown. */
  fitKey: string;
}

/** A joint that turns by itself until it is touched, with its main sizes and no tools. */
export function Turntable({ assembly, result, shares, fitKey }: Props): ReactNode {
  const t = useTranslator();
  const theme = useTheme();
  const frame = useRef<HTMLDivElement>(null);
  const [rig] = useState(() => new TurntableRig());
  const [projection] = useState(createProjectionStore);
  const [turning, setTurning] = useState(welcomesMotion);
  const staging = useMemo(() => {
    const look = { theme, xray: assembly.concealed, broken: idsInBrokenRules(result) };
    return { assembly, look, fitKey };
  }, [theme, assembly, result, fitKey]);

  const isDrawn = useStore(projection, hasView);
  const tools = useTools(isDrawn);
  useTurning(rig, frame, turning && tools !== undefined);

  return (
    <div ref={frame} className={styles.viewer} data-turntable>
      <WebGlGuard>
        <SceneCanvas
          role="img"
          aria-label={t.say('viewer.model')}
          onPointerDown={() => setTurning(false)}
          staging={staging}
          tools={tools}
          rig={rig}
          projection={projection}
        />
        {isDrawn && <Overlay key={fitKey} {...{ assembly, result, shares, tools, projection }} />}
        <div className={styles.caption}>
          <span>{t.say('client.sizesInMm')}</span>
          <Button icon={turning ? Pause : Rotate3d} onClick={() => setTurning(!turning)}>
            {t.say(turning ? 'client.stop' : 'client.turn')}
          </Button>
        </div>
      </WebGlGuard>
    </div>
  );
}
