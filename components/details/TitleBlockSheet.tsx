import { useState, type ReactElement } from 'react';
import { editDetail, endTyping, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { Sheet } from '@/components/ui/Sheet';
import styles from './Details.module.css';
import { editIssue, editIssued } from './edits';
import { OfficeFields } from './OfficeFields';
import { TextField } from './TextField';

function DateOfIssue({ issued }: { issued?: string }): ReactElement {
  const t = useTranslator();
  const [isBad, setBad] = useState(false);
  return (
    <div>
      <TextField
        label={t.say('details.issued')}
        type="date"
        max="9999-12-31"
        value={issued}
        onEdit={editIssued}
        onBlur={({ target }) => {
          endTyping();
          setBad(target.validity.badInput);
        }}
      />
      {isBad && !issued && <ProblemNote words={t.say('details.badDate')} />}
    </div>
  );
}

function ProjectFields(): ReactElement {
  const t = useTranslator();
  const project = useEditor((state) => state.project);
  const detail = (key: Parameters<typeof editDetail>[0]): ReactElement => (
    <TextField
      label={t.say(`projects.${key}`)}
      value={project[key]}
      onEdit={(text) => editDetail(key, text)}
    />
  );
  const issue = (key: Parameters<typeof editIssue>[0]): ReactElement => (
    <TextField
      label={t.say(`details.${key}`)}
      value={project[key]}
      onEdit={(text) => editIssue(key, text)}
    />
  );
  return (
    <fieldset>
      <legend>{t.say('projects.menu')}</legend>
      {detail('title')}
      {detail('client')}
      <div className={styles.pair}>
        {issue('number')}
        {issue('revision')}
        {detail('author')}
        {issue('checker')}
      </div>
      <DateOfIssue issued={project.issued} />
    </fieldset>
  );
}

export function TitleBlockSheet({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslator();
  return (
    <Sheet
      title={t.say('details.title')}
      description={t.say('details.description')}
      width={760}
      onClose={onClose}
    >
      <div className={styles.sheet}>
        <ProjectFields />
        <OfficeFields />
      </div>
    </Sheet>
  );
}
