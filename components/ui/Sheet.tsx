import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { useTranslator } from '@/components/translator';
import { IconButton } from './Button';
import styles from './Sheet.module.css';

interface Props {
  title: string;
  description: string;
  /** In pixels, where the screen allows. */
  width: number;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog, which is open for as long as it is mounted. */
export function Sheet({ title, description, width, onClose, children }: Props): ReactElement {
  const t = useTranslator();
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className={styles.backdrop} />
        <Dialog.Content
          className={styles.dialog}
          style={{ '--width': `${width}px` } as CSSProperties}
          onCloseAutoFocus={() => opener?.focus()}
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
    </Dialog.Root>
  );
}
