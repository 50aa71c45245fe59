import { Popover } from 'radix-ui';
import { useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import styles from './PopupPanel.module.css';

interface Props {
  opener: HTMLElement;
  label: string;
  onClose: () => void;
  children: ReactNode;
}

export function PopupPanel({ opener, label, onClose, children }: Props): ReactElement {
  const anchor = useMemo(() => ({ current: opener }), [opener]);
  const wentElsewhere = useRef(false);

  /** The opener closes the panel by its own click. */
  function noteOutside(event: Event): void {
    if (event.target instanceof Node && opener.contains(event.target)) event.preventDefault();
    else wentElsewhere.current = true;
  }

  /** Unless a dialog that the panel has opened has taken it. */
  function returnFocus(): void {
    if (!wentElsewhere.current && document.activeElement === document.body) opener.focus();
  }

  return (
    <Popover.Root open onOpenChange={onClose}>
      <Popover.Anchor virtualRef={anchor} />
      <Popover.Portal>
        <Popover.Content
          className={styles.popup}
          aria-label={label}
          sideOffset={6}
          collisionPadding={12}
          onInteractOutside={noteOutside}
          onCloseAutoFocus={returnFocus}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
