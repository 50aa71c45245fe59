import { useEffect, useEffectEvent, type RefObject } from 'react';
import report from '../Report.module.css';
import { setSheets, type Margins } from './sheets';

/** Has the paper printed as sheets, from the report's button and from the browser's menu alike. */
export function useSheets(paper: RefObject<HTMLElement | null>, margins: Margins): void {
  const set = useEffectEvent(
    () => paper.current && setSheets(paper.current, `${report.paper}`, margins),
  );
  useEffect(() => {
    let sheets: HTMLElement | null | undefined;
    const clear = (): void => sheets?.remove();
    function renew(): void {
      clear();
      sheets = set();
    }
    addEventListener('beforeprint', renew);
    addEventListener('afterprint', clear);
    return () => {
      removeEventListener('beforeprint', renew);
      removeEventListener('afterprint', clear);
      clear();
    };
  }, []);
}
