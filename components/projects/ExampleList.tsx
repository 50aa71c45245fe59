import { BookOpen, ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { message } from '@/model/message';
import { withTypes } from '@/project/loading';
import { parseProject } from '@/project/project';
import { examplesIn, type Example } from './examples';
import { openArrival } from './opening';
import styles from './Projects.module.css';
import { notify } from './session';

async function openExample(example: Example): Promise<void> {
  const project = await withTypes(() => parseProject(example));
  if (project.ok) await openArrival(project.value);
  else notify(message('projects.fileRefused', { name: example.title }), project.problems);
}

export function ExampleList({ onOpen }: { onOpen: () => void }): ReactElement {
  const t = useTranslator();
  return (
    <details className={styles.examples}>
      <summary className={styles.command}>
        <BookOpen size={15} />
        {t.say('projects.examples')}
        <ChevronDown size={13} />
      </summary>
      <ul>
        {examplesIn(t.language).map((example) => (
          <li key={example.title}>
            <button
              type="button"
              className={styles.entry}
              onClick={() => {
                onOpen();
                void openExample(example);
              }}
            >
              <b>{example.title}</b>
              <small>{example.joints.map(({ name }) => name).join(' · ')}</small>
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
