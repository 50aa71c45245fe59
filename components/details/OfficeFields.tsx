import { useState, type ReactElement } from 'react';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import type { Office } from '@/model/title-block';
import styles from './Details.module.css';
import { editOffice, replaceOffice } from './edits';
import { LogoField } from './LogoField';
import { isKept, keepOffice, keptOffice } from './office';
import { TextField } from './TextField';

const INPUT_MODES = { name: 'text', address: 'text', phone: 'tel', email: 'email' } as const;

/** How the project's office stands to the one that this browser keeps. */
function Keeping({ office }: { office?: Office }): ReactElement {
  const t = useTranslator();
  const [attempt, setAttempt] = useState<{ stored: boolean }>();
  const kept = keptOffice();
  if (isKept(office, kept)) return <p className={styles.hint}>{t.say('details.office.kept')}</p>;
  return (
    <div>
      <div className={styles.row}>
        {kept && <Button onClick={() => replaceOffice(kept)}>{t.say('details.office.use')}</Button>}
        {office && (
          <Button onClick={() => setAttempt({ stored: keepOffice(office) })}>
            {t.say('details.office.keep')}
          </Button>
        )}
      </div>
      {attempt?.stored === false && <ProblemNote words={t.say('details.office.notKept')} />}
    </div>
  );
}

export function OfficeFields(): ReactElement {
  const t = useTranslator();
  const office = useEditor(({ project }) => project.office);
  return (
    <fieldset>
      <legend>{t.say('details.office')}</legend>
      {(['name', 'address', 'phone', 'email'] as const).map((key) => (
        <TextField
          key={key}
          label={t.say(`details.office.${key}`)}
          inputMode={INPUT_MODES[key]}
          value={office?.[key]}
          onEdit={(text) => editOffice(key, text)}
        />
      ))}
      <LogoField logo={office?.logo} />
      <Keeping office={office} />
    </fieldset>
  );
}
