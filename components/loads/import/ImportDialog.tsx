import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { Sheet as Window } from '@/components/ui/Sheet';
import { layOut, type Table } from '@/exchange/load-table/layout';
import { openTable } from '@/exchange/load-table/open';
import type { Sheet } from '@/exchange/load-table/sheet';
import { ENCODINGS, type Encoding } from '@/exchange/text';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS } from '@/model/schema';
import { connectionOf, type Joint } from '@/project/joint';
import { Choice } from './Choice';
import styles from './Import.module.css';
import { Preview } from './Preview';
import type { TableSource } from './source';

interface Props {
  source: TableSource;
  joint: Joint;
  onImport: (joint: Joint, isReplacing: boolean) => void;
  onClose: () => void;
}

async function sheetsOf(content: Blob, encoding?: Encoding): Promise<Parsed<Sheet[]>> {
  try {
    // One byte past the limit is enough to refuse a file of any size.
    return await openTable(
      new Uint8Array(await content.slice(0, LIMITS.bytes + 1).arrayBuffer()),
      encoding,
    );
  } catch {
    return refused(message('import.unreadable'));
  }
}

export function ImportDialog({ source, joint, onImport, onClose }: Props): ReactElement {
  const t = useTranslator();
  const { forces } = connectionOf(joint);
  const [encoding, setEncoding] = useState<Encoding>();
  const [opened, setOpened] = useState<Parsed<Sheet[]>>();
  const [chosen, setChosen] = useState<Table>();

  useEffect(() => {
    let isCurrent = true;
    void sheetsOf(source.content, encoding).then((sheets) => isCurrent && setOpened(sheets));
    return () => {
      isCurrent = false;
    };
  }, [source, encoding]);

  const tables = useMemo(
    () => (opened?.ok ? opened.value.map((sheet) => layOut(sheet, forces)) : []),
    [opened, forces],
  );
  const table =
    tables.find((one) => one === chosen) ?? tables.find(({ header }) => header) ?? tables[0];

  const origin = (
    <>
      {tables.length > 1 && (
        <Choice
          label={t.say('import.sheet')}
          value={table}
          options={tables.map((one) => [one, one.name])}
          onChange={setChosen}
        />
      )}
      {source.fileName && !table?.name && !/\.xlsx?$/i.test(source.fileName) && (
        <Choice
          label={t.say('import.encoding')}
          value={encoding}
          options={[
            [undefined, t.say('import.automatic')],
            ...ENCODINGS.map((name) => [name, name] as const),
          ]}
          onChange={setEncoding}
        />
      )}
    </>
  );

  return (
    <Window
      title={t.say('import.title')}
      description={source.fileName ?? t.say('import.pasted')}
      width={1040}
      onClose={onClose}
    >
      <div className={styles.content}>
        {!opened && <p role="status">{t.say('import.reading')}</p>}
        {opened?.ok === false && (
          <>
            {opened.problems.map(({ reason }) => (
              <ProblemNote key={reason.key} words={reason} />
            ))}
            <div className={styles.choices}>{origin}</div>
          </>
        )}
        {table && (
          <Preview
            {...{ table, joint, origin }}
            pastedAt={source.pastedAt}
            onImport={(imported, isReplacing) => {
              onImport(imported, isReplacing);
              onClose();
            }}
          />
        )}
      </div>
    </Window>
  );
}
