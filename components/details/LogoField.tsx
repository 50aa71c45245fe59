import { ImagePlus, Trash2 } from 'lucide-react';
import { useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Button, IconButton } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import type { Message } from '@/model/message';
import styles from './Details.module.css';
import { editOffice } from './edits';
import { readLogo } from './logo';

export function LogoField({ logo }: { logo?: string }): ReactElement {
  const t = useTranslator();
  const chooser = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<Message>();

  async function take({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = target.files?.[0];
    // The same file can then be chosen again.
    target.value = '';
    if (!file) return;
    const read = await readLogo(file);
    setProblem(read.ok ? undefined : read.problems[0]?.reason);
    if (read.ok) editOffice('logo', read.value);
  }

  return (
    <div>
      <div className={styles.row}>
        {logo && <img src={logo} alt={t.say('details.logo')} />}
        <Button icon={ImagePlus} onClick={() => chooser.current?.click()}>
          {t.say('details.logo.choose')}
        </Button>
        {logo && (
          <IconButton
            icon={Trash2}
            label={t.say('details.logo.remove')}
            onClick={() => editOffice('logo', '')}
          />
        )}
        <input
          ref={chooser}
          type="file"
          accept="image/*"
          hidden
          onChange={(event) => void take(event)}
        />
      </div>
      {problem && <ProblemNote words={problem} />}
    </div>
  );
}
