import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import type { Project } from '@/model/project';
import type { Extent, Form } from './choices';
import type { Furniture } from './furniture';
import report from './Report.module.css';
import styles from './TitleBlock.module.css';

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
    [t.say('report.author'), furniture.author],
    [t.say('report.date'), furniture.date],
    [t.say('report.program'), furniture.program],
  ].filter(([, value]) => value);
  return (
    <div className={styles.titleBlock}>
      <p>
        {t.say('report.title')} · {t.say(`report.form.${form}`)}
      </p>
      <h1>{furniture.title}</h1>
      <dl>
        {details.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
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
