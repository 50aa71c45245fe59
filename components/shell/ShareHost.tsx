import { ChevronRight } from 'lucide-react';
import { useId, useState, type ReactElement, type SubmitEvent } from 'react';
import { choosePublicAddress, usePublicAddress } from '@/components/linked/publicAddress';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { parsePublicAddress } from '@/exchange/public-address';
import type { Message } from '@/model/message';
import styles from './Share.module.css';

/** How to host Treenail, and the setting of its public address. */
export function ShareHost(): ReactElement {
  const t = useTranslator();
  const id = useId();
  const address = usePublicAddress((state) => state.address);
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<Message>();
  const text = typed ?? address ?? '';

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    const parsed = text.trim() ? parsePublicAddress(text) : undefined;
    if (parsed?.ok === false) return setProblem(parsed.problems[0]?.reason);
    choosePublicAddress(parsed?.value);
    setTyped(undefined);
  }

  return (
    <details className={styles.host}>
      <summary>
        <ChevronRight size={15} />
        {address ? t.say('sharing.host.set', { address }) : t.say('sharing.host')}
      </summary>
      <form noValidate onSubmit={apply}>
        <p className={styles.privacy}>{t.say('sharing.host.how')}</p>
        <code>treenail site FOLDER</code>
        <div className={styles.address}>
          <label>
            {t.say('sharing.address')}
            <input
              type="url"
              placeholder="https://"
              value={text}
              aria-invalid={problem !== undefined}
              aria-describedby={problem && id}
              onChange={({ target }) => {
                setTyped(target.value);
                setProblem(undefined);
              }}
            />
          </label>
          <Button type="submit">{t.say('sharing.address.use')}</Button>
        </div>
        {problem && <ProblemNote id={id} words={problem} />}
        <p className={styles.privacy}>{t.say('sharing.address.about')}</p>
        {address && (
          <a href={address} target="_blank" rel="noreferrer">
            {t.say('sharing.address.try')}
          </a>
        )}
      </form>
    </details>
  );
}
