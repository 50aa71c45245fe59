import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { brokenRules, type JointResult } from '@/calc/engine/result';
import { zonesOf } from '@/calc/engine/zones';
import { useAttention, useEmphasis } from '@/components/state/attention';
import { useTheme } from '@/components/theme';
import { useTranslator } from '@/components/translator';
import type { Assembly } from '@/geometry/assembly';
import type { Vec3 } from '@/geometry/vector';
import type { ForceColumn } from '@/model/connection';
import type { LoadRow } from '@/model/schema';
import type { RowForces } from '@/project/fastener-forces';
import { idsInBrokenRules } from './annotations';
import { SectionBar } from './controls/SectionBar';
import { Toolbar } from './controls/Toolbar';
import { ViewCube } from './controls/ViewCube';
import { openingView } from './framing';
import { steer } from './keys';
import { Overlay } from './overlay/Overlay';
import { createProjectionStore, hasView } from './projection';
import type { Look } from './scene/look';
import { Rig } from './scene/rig';
import { SceneCanvas } from './scene/SceneCanvas';
import { useBreakingCheck, withMeasuresOf } from './useBreakingCheck';
import { useDisplay } from './useDisplay';
import { useHold } from './useHold';
import { useTools } from './useTools';
import { WebGlGuard } from './WebGlGuard';
import styles from './Viewer.module.css';

interface Props {
  assembly: Assembly;
  result: JointResult;
  forces: readonly ForceColumn[];
  /** The load row whose arrows are shown. */
  row: LoadRow | undefined;
  /** What each fastener takes of that row. */
  shares?: RowForces;
  /** Changes when another joint is opened. */
  fitKey: string;
}

function useLook(assembly: Assembly, result: JointResult, xray: boolean, allZones: boolean): Look {
  const theme = useTheme();
  const emphasis = useEmphasis();
  const selected = useAttention((attention) => attention.selected);
  const zones = useMemo(
    () => (allZones || brokenRules(result).length > 0 ? zonesOf(assembly, result) : []),
    [assembly, result, allZones],
  );
  return useMemo(
    () => ({
      theme,
      xray,
      broken: idsInBrokenRules(result),
      lit: new Set([...(emphasis?.parts ?? []), ...(selected ? [selected] : [])]),
      zones: zones.filter(({ broken }) => allZones || broken),
    }),
    [theme, xray, result, emphasis, selected, zones, allZones],
  );
}

export function Viewer({ assembly, result, forces, row, shares, fitKey }: Props): ReactNode {
  const t = useTranslator();
  const [rig] = useState(() => new Rig());
  const [projection] = useState(createProjectionStore);
  const isDrawn = useStore(projection, hasView);
  const [held, hold] = useHold();
  const [apart, setApart] = useState(false);
  const breaking = useBreakingCheck(result);
  const { switches, section, moveSection } = useDisplay(assembly, fitKey, breaking !== undefined);
  const usual = useLook(assembly, result, switches.xray.on, switches.zones.on);
  const fit = useCallback((toEye?: Vec3) => rig.fit(toEye), [rig]);
  const tools = useTools(isDrawn);
  const look = useMemo(
    // Lit parts would have the colour of the body.
    () =>
      breaking && tools
        ? { ...usual, lit: undefined, breakout: tools.brokenBodyOf(breaking) }
        : usual,
    [usual, breaking, tools],
  );
  const showsAll = switches.allDimensions.on;
  const labelled = useMemo(
    () => (breaking && !showsAll ? withMeasuresOf(breaking, assembly) : assembly),
    [breaking, showsAll, assembly],
  );
  const isOpen = switches.explode.on || apart;
  const explosion = useMemo(
    () => (isOpen ? tools?.explosionOf(assembly) : undefined),
    [isOpen, tools, assembly],
  );
  const exploded = switches.explode.on && explosion !== undefined;
  const staging = useMemo(
    () => ({ assembly, look, fitKey, section, explosion, exploded, held }),
    [assembly, look, fitKey, section, explosion, exploded, held],
  );

  return (
    <div className={styles.viewer} onPointerDownCapture={hold}>
      <WebGlGuard>
        <SceneCanvas
          role="img"
          aria-label={t.say('viewer.model')}
          aria-description={t.say('viewer.keys')}
          tabIndex={0}
          onKeyDown={(event) => steer(rig, event)}
          staging={staging}
          tools={tools}
          rig={rig}
          projection={projection}
          onApart={setApart}
        />
        {isDrawn && !isOpen && (
          <Overlay
            key={fitKey}
            assembly={labelled}
            result={result}
            forces={forces}
            row={row}
            shares={breaking || section ? undefined : shares}
            all={showsAll}
            tools={tools}
            projection={projection}
          />
        )}
        {isDrawn && (
          <>
            <div className={styles.bars}>
              <Toolbar iso={openingView(assembly)} onFit={fit} switches={switches} />
              {section && <SectionBar assembly={assembly} section={section} onMove={moveSection} />}
              {tools && !isOpen && !section && <tools.EditingHint />}
            </div>
            {breaking && tools && !isOpen && <tools.BreakoutCaption check={breaking} />}
            <ViewCube pose={rig.pose} onFit={fit} />
          </>
        )}
      </WebGlGuard>
    </div>
  );
}
