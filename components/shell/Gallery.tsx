import { Dialog } from 'radix-ui';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { JOBS } from '@/calc/engine/job';
import { BASE_PATH } from '@/components/basePath';
import { proposeSearch } from '@/components/search/state';
import { addJoint } from '@/components/state/joints';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { Sheet } from '@/components/ui/Sheet';
import { loadAllTypes } from '@/project/loading';
import { everyType } from '@/project/registry';
import styles from './Gallery.module.css';

type Types = ReturnType<typeof everyType>;

const pictureOf = (name: string): string => `${BASE_PATH}/gallery/${name}.webp`;

/** A card for each job, which adds a first joint for it and names the types that do it. */
function JobCards({ types }: { types: Types }): ReactNode {
  const t = useTranslator();
  return JOBS.map((job) => {
    const roles = types.flatMap(({ range, title }) =>
      range.jobs.flatMap((role) => (role.job === job ? { title, ...role } : [])),
    );
    const start = roles.find((role) => role.start)?.start;
    return (
      start && (
        <Dialog.Close
          key={job}
          className={styles.card}
          data-job={job}
          onClick={() => {
            addJoint(start.type, start);
            proposeSearch();
          }}
        >
          <img src={pictureOf(`job-${job}`)} alt="" />
          <b>{t.say(`job.name.${job}`)}</b>
          <span>{roles.map(({ title }) => t.text(title)).join(' · ')}</span>
        </Dialog.Close>
      )
    );
  });
}

/** A card for each connection type, which adds its example to the project. */
function ProductCards({ types }: { types: Types }): ReactNode {
  const t = useTranslator();
  // A title starts with its maker, so this keeps each maker's products together.
  const sorted = types.toSorted((a, b) =>
    t.text(a.title).localeCompare(t.text(b.title), t.language),
  );
  return sorted.map(({ example, title, purpose }) => (
    <Dialog.Close
      key={example.type}
      className={styles.card}
      data-type={example.type}
      onClick={() => addJoint(example.type)}
    >
      <img src={pictureOf(example.type)} alt="" />
      <b>
        <RichText text={title} />
      </b>
      <span>
        <RichText text={purpose} />
      </span>
    </Dialog.Close>
  ));
}

const VIEWS = ['byJob', 'byProduct'] as const;

export function Gallery({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslator();
  const [view, setView] = useState<(typeof VIEWS)[number]>('byJob');
  const [types, setTypes] = useState<Types | 'failed'>([]);
  useEffect(
    () =>
      void loadAllTypes().then(
        () => setTypes(everyType()),
        () => setTypes('failed'),
      ),
    [],
  );
  const Cards = view === 'byJob' ? JobCards : ProductCards;
  return (
    <Sheet
      title={t.say('joints.add')}
      description={t.say(view === 'byJob' ? 'job.question' : 'joints.chooseType')}
      width={1080}
      onClose={onClose}
    >
      <div className={styles.views}>
        {VIEWS.map((name) => (
          <button
            key={name}
            type="button"
            data-view={name}
            aria-pressed={name === view}
            onClick={() => setView(name)}
          >
            {t.say(`job.${name}`)}
          </button>
        ))}
      </div>
      {types === 'failed' ? (
        <p role="alert">{t.say('code.unreachable')}</p>
      ) : (
        <div className={styles.gallery} aria-busy={types.length === 0}>
          <Cards types={types} />
        </div>
      )}
    </Sheet>
  );
}
