import { Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { positionedName } from '@/components/details/wording';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { LanguageSwitch } from '@/components/ui/LanguageSwitch';
import type { Joint } from '@/project/joint';
import { extentId, extentNamed, extentsOf, FORMS, type Choices, type Extent } from './choices';
import styles from './Controls.module.css';

async function printWhenLoaded(): Promise<void> {
  const pictures = [...document.images].map((image) => image.decode());
  await Promise.allSettled([document.fonts.ready, ...pictures]);
  window.print();
}

interface Props {
  joints: Joint[];
  choices: Choices;
  ready: boolean;
  onChoose: (choices: Choices) => void;
}

export function Controls({ joints, choices, ready, onChoose }: Props): ReactElement {
  const t = useTranslator();

  function nameOf({ first, last }: Extent): string {
    const joint = joints[first - 1];
    if (joint && first === last) return `${first}. ${t.text(positionedName(joint, first - 1))}`;
    const isWhole = last - first + 1 === joints.length;
    return isWhole ? t.say('report.wholeProject') : t.say('report.volume', { first, last });
  }

  return (
    <header className={styles.controls}>
      {joints.length > 1 && (
        <select
          aria-label={t.say('report.extent')}
          value={extentId(choices.extent)}
          onChange={({ target }) =>
            onChoose({ ...choices, extent: extentNamed(target.value, joints.length) })
          }
        >
          {extentsOf(joints.length).map((extent) => (
            <option key={extentId(extent)} value={extentId(extent)}>
              {nameOf(extent)}
            </option>
          ))}
        </select>
      )}
      <div role="radiogroup" aria-label={t.say('report.form')}>
        {FORMS.map((form) => (
          <label key={form}>
            <input
              type="radio"
              name="form"
              checked={form === choices.form}
              onChange={() => onChoose({ ...choices, form })}
            />
            {t.say(`report.form.${form}`)}
          </label>
        ))}
      </div>
      <LanguageSwitch />
      <Button
        look="primary"
        icon={Printer}
        disabled={!ready}
        onClick={() => void printWhenLoaded()}
      >
        {t.say('report.print')}
      </Button>
    </header>
  );
}
