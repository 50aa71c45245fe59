import { memo, useMemo, type ReactElement } from 'react';
import type { Check, OpenItem } from '@/calc/engine/result';
import { Closing } from '@/components/editing/Closing';
import { FixButton } from '@/components/editing/FixButton';
import { FieldEmphasis } from '@/components/form/FieldEmphasis';
import { Inputs } from '@/components/form/Inputs';
import { LoadPane } from '@/components/loads/LoadPane';
import { LoadFactor } from '@/components/margin/LoadFactor';
import { AnchorForceGroup } from '@/components/results/AnchorForceGroup';
import { PartCard } from '@/components/results/PartCard';
import { Results } from '@/components/results/Results';
import { Verdict } from '@/components/results/Verdict';
import { LazySearch } from '@/components/search/LazySearch';
import { PreviewFrame } from '@/components/search/PreviewFrame';
import { usePreview, useSearchState } from '@/components/search/state';
import { activeJoint, isStale, showPane, useEditor, type Pane } from '@/components/state/store';
import { verificationOf } from '@/components/state/verification';
import { useTranslator } from '@/components/translator';
import { useSecondCommit } from '@/components/ui/useSecondCommit';
import { fastenerForcesOf } from '@/project/fastener-forces';
import { connectionOf } from '@/project/joint';
import { placesOf } from '@/project/nodes';
import { LazyViewer } from './LazyViewer';
import { paneId, PANES, revealCheck, revealField, revealOpenItem } from './panes';
import styles from './Workbench.module.css';

const closingFor = (item: OpenItem): ReactElement => <Closing item={item} />;
const remedyFor = (check: Check): ReactElement => <FixButton check={check} />;

const Switcher = memo(function Switcher({ shown }: { shown: Pane }): ReactElement {
  const t = useTranslator();
  return (
    <div className={styles.switcher}>
      {PANES.map((name) => (
        <button
          key={name}
          type="button"
          aria-pressed={name === shown}
          onClick={() => showPane(name)}
        >
          {t.say(`editor.${name}`)}
        </button>
      ))}
    </div>
  );
});

export function Workbench(): ReactElement {
  const t = useTranslator();
  const joint = useEditor(activeJoint);
  const annex = useEditor(({ project }) => project.annex);
  const stale = useEditor(isStale);
  const showing = useEditor((state) => state.showing);
  const selectedRow = useEditor((state) => state.selectedRow);
  const shownPane = useEditor((state) => state.pane);
  const { assembly, result } = verificationOf(joint, annex);
  const isSearching = useSearchState(({ isOpen }) => isOpen);
  const preview = usePreview();
  const drawn = preview ?? joint;
  const scene = verificationOf(drawn, annex);
  const { loads, governingRow = 0 } = scene.result;
  const row = loads[selectedRow ?? -1] ?? loads[governingRow];
  const shares = useMemo(
    () => fastenerForcesOf(drawn, annex, scene, selectedRow),
    [drawn, annex, scene, selectedRow],
  );

  // The scene's first frame goes to the driver, which works on it while the side panes are built.
  const hasScene = useSecondCommit();
  const pane = (name: Pane, content: ReactElement): ReactElement => (
    <section
      key={`${name}-${showing}`}
      id={paneId(name)}
      tabIndex={-1}
      className={styles[name]}
      aria-label={t.say(`editor.${name}`)}
      data-shown={name === shownPane}
    >
      {(hasScene || name === 'loads') && content}
    </section>
  );

  return (
    <main className={styles.workbench} data-stale={stale} data-searching={isSearching}>
      <section className={styles.model} aria-label={t.say('editor.model')}>
        <PreviewFrame preview={preview}>
          <LazyViewer
            assembly={scene.assembly}
            result={scene.result}
            forces={connectionOf(drawn).forces}
            row={row}
            shares={shares}
            fitKey={String(showing)}
          />
        </PreviewFrame>
        {!preview && (
          <PartCard
            key={showing}
            assembly={assembly}
            result={result}
            stale={stale}
            onGoTo={revealCheck}
          />
        )}
        {stale && <p className={styles.stale}>{t.say('editor.stale')}</p>}
      </section>
      <div className={styles.verdict}>
        <Verdict result={result} rows={result.loads} stale={stale} onGoTo={revealOpenItem} />
        <Switcher shown={shownPane} />
      </div>
      {pane(
        'inputs',
        <FieldEmphasis joint={joint} assembly={assembly}>
          <Inputs joint={joint} annex={annex} />
        </FieldEmphasis>,
      )}
      {pane('loads', <LoadPane {...{ joint, annex, result }} />)}
      {pane(
        'results',
        <>
          <LoadFactor />
          <Results
            assembly={assembly}
            places={placesOf(joint)}
            result={result}
            rows={result.loads}
            stale={stale}
            onGoTo={revealField}
            closingFor={closingFor}
            remedyFor={remedyFor}
          >
            {connectionOf(joint).isAnchored?.(joint) && (
              <AnchorForceGroup joint={joint} annex={annex} assembly={assembly} />
            )}
          </Results>
        </>,
      )}
      {isSearching && (
        <section className={styles.search} aria-label={t.say('search.find')}>
          <LazySearch />
        </section>
      )}
    </main>
  );
}
