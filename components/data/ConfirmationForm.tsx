import { useId, useState, type FormEvent, type ReactElement } from 'react';
import type { UncheckedDatum } from '@/calc/engine/data';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { printPlace } from '@/locales/formula';
import { isReference } from '@/model/by-others';
import type { Confirmation } from '@/model/confirmation';
import { message } from '@/model/message';
import { LIMITS } from '@/model/schema';
import { useConfirming } from './confirming';
import styles from './Data.module.css';
import { Statement } from './Datum';
import { useMemory } from './memory';

const FIELDS = ['edition', 'by'] as const;

const MINUTE = 60_000;

/** Where the user is, such as 2026-03-31. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * MINUTE).toISOString().slice(0, 10);
}

interface Props {
  datum: UncheckedDatum;
  onConfirm: (confirmation: Confirmation) => void;
}

/** Starts with the name last given here, and the edition last given for this document. */
export function ConfirmationForm({ datum, onConfirm }: Props): ReactElement {
  const t = useTranslator();
  const problemId = useId();
  const { author } = useConfirming();
  const { earlier = [] } = useMemory();
  const [words, setWords] = useState({
    edition:
      earlier.findLast(({ id }) => id.startsWith(`${datum.source.document} |`))?.edition ?? '',
    by: earlier.at(-1)?.by ?? author ?? '',
  });
  const [wasTried, setTried] = useState(false);
  const missing = FIELDS.filter((name) => !isReference(words[name]));

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (missing.length > 0) return setTried(true);
    const { id, value } = datum;
    onConfirm({ id, value, edition: words.edition.trim(), by: words.by.trim(), date: today() });
  }

  return (
    <form className={styles.form} onSubmit={submit}>
      <Statement datum={datum} />
      <p>{t.say('data.ask', { place: printPlace(datum.source, t) })}</p>
      {FIELDS.map((name) => {
        const isRefused = wasTried && missing.includes(name);
        return (
          <div key={name}>
            <label>
              {t.say(`data.${name}`)}
              <input
                value={words[name]}
                maxLength={LIMITS.nameLength}
                autoComplete="off"
                aria-invalid={isRefused}
                aria-describedby={isRefused ? `${problemId}-${name}` : undefined}
                onChange={({ target }) => setWords({ ...words, [name]: target.value })}
              />
            </label>
            {isRefused && (
              <ProblemNote id={`${problemId}-${name}`} words={message('invalid.missing')} />
            )}
          </div>
        );
      })}
      <Button type="submit" look="primary">
        {t.say('data.agrees')}
      </Button>
    </form>
  );
}
