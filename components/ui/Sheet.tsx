import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { useTranslator } from '@/components/translator';
import { IconButton } from './Button';
import styles from './Sheet.module.css';

interface Props {
  title: string;
  description: string;
  /** In pixels, where the screen allows. */
  width: number;
  children: ReactNode;
}

/** The window of a `Dialog.Root`. */
export function Sheet({ title, description, width, children }: Props): ReactElement {
  const t = useTranslator();
  return (
    <Dialog.Portal>
      <Dialog.Overlay className={styles.backdrop} />
      <Dialog.Content
        className={styles.dialog}
        style={{ '--width': `${width}px` } as CSSProperties}
      >
        <Dialog.Title>{title}</Dialog.Title>
        <Dialog.Description className={styles.description}>{description}</Dialog.Description>
        {children}
        <div className={styles.close}>
          <Dialog.Close asChild>
            <IconButton icon={X} label={t.say('editor.close')} />
          </Dialog.Close>
        </div>
      </Dialog.Content>
    </Dialog.Portal>
  );
}
