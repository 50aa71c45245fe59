import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import type { Office } from '@/model/title-block';
import type { Project } from '@/project/project';
import type { Extent, Form } from './choices';
import type { Furniture } from './furniture';
import report from './Report.module.css';
import styles from './TitleBlock.module.css';

function Letterhead({ name, address, phone, email, logo }: Office): ReactElement {
  const t = useTranslator();
  return (
    <div className={styles.letterhead}>
      <address>
        <b>{name}</b>
        <span>{address}</span>
        <span>{[phone, email].filter(Boolean).join(' · ')}</span>
      </address>
      {logo && <img src={logo} alt={t.say('details.logo')} />}
    </div>
  );
}

function Signature({ role, name }: { role: string; name?: string }): ReactElement {
  const t = useTranslator();
  return (
    <div>
      <dt>{role}</dt>
      <dd>
        <span>{name}</span>
        <small>{t.say('report.signature')}</small>
      </dd>
    </div>
  );
}

interface Props {
  project: Project;
  furniture: Furniture;
  extent: Extent;
  form: Form;
}

export function TitleBlock({ project, furniture, extent, form }: Props): ReactElement {
  const t = useTranslator();
  const { first, last } = extent;
  const count = project.joints.length;
  const details = [
    [t.say('report.client'), project.client],
    [t.say('details.number'), project.number],
    [t.say('details.revision'), project.revision],
    [t.say(project.issued ? 'details.issued' : 'report.date'), furniture.date],
    [t.say('report.program'), furniture.program],
  ].filter(([, value]) => value);
  return (
    <div className={styles.titleBlock}>
      {project.office && <Letterhead {...project.office} />}
      <p>
        {t.say('report.title')} · {t.say(`report.form.${form}`)}
      </p>
      <h1>{furniture.title}</h1>
      <dl className={styles.details}>
        {details.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <dl className={styles.signatures}>
        <Signature role={t.say('report.prepared')} name={project.author} />
        <Signature role={t.say('report.checked')} name={project.checker} />
      </dl>
      <p className={report.aside}>{t.say('report.designAid')}</p>
      {last - first + 1 < count && (
        <b>
          {first === last
            ? t.say('report.oneOfMany', { count })
            : t.say('report.volumeOnly', { first, last })}
        </b>
      )}
    </div>
  );
}
