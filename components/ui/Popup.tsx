import {
  cloneElement,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from 'react';
import { deferred } from './deferred';

const PopupPanel = deferred(async () => (await import('./PopupPanel')).PopupPanel);

interface Props {
  trigger: ReactElement<ComponentProps<'button'>>;
  label: string;
  /** Without it, the popup looks after that itself. */
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  children: ReactNode;
}

/** A small panel that opens beside its button. While it is closed, it is only that button. */
export function Popup({ trigger, label, open, onOpenChange, children }: Props): ReactElement {
  const [opener, setOpener] = useState<HTMLElement>();
  const isOpen = opener !== undefined && (open ?? true);

  function toggle(button?: HTMLElement): void {
    setOpener(button);
    onOpenChange?.(button !== undefined);
  }

  return (
    <>
      {cloneElement(trigger, {
        'aria-haspopup': 'dialog',
        'aria-expanded': isOpen,
        onClick: ({ currentTarget }) => toggle(isOpen ? undefined : currentTarget),
      })}
      {isOpen && (
        <PopupPanel opener={opener} label={label} onClose={() => toggle()}>
          {children}
        </PopupPanel>
      )}
    </>
  );
}
