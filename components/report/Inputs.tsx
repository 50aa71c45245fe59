import type { ReactElement, ReactNode } from 'react';
import type { Quantity } from '@/calc/engine/formula/quantity';
import { figuresOf, type JointResult } from '@/calc/engine/result';
import { useTranslator } from '@/components/translator';
import { Notation, RichText } from '@/components/ui/RichText';
import { attributable, fieldValue, isLeftEmpty } from '@/locales/field-value';
import { FACTOR_SYMBOLS, type Annex } from '@/model/annex';
import type { Section } from '@/model/fields';
import { valueAt } from '@/model/path';
import { annexForm, jointForm } from '@/project/form';
import type { Joint } from '@/project/joint';
import styles from './Inputs.module.css';
import report from './Report.module.css';

/** The annex's factors that the joint uses. One may have a value for each kind of timber. */
function FactorsUsed({ figures }: { figures: Quantity[] }): ReactNode {
  const t = useTranslator();
  return Object.values(FACTOR_SYMBOLS).map((symbol) => {
    const used = figures.filter((figure) => figure.symbol === symbol);
    const values = new Set(used.map(({ value }) => t.number(value)));
    return (
      values.size > 0 && (
        <div key={symbol}>
          <dt>
            <Notation symbol={symbol} />
          </dt>
          <dd>{[...values].join('; ')}</dd>
        </div>
      )
    );
  });
}

/** The picture's height in lines of text, and what a group's heading takes of them. */
const PICTURE_LINES = 18;
const HEADING_LINES = 1.5;

function countBesidePicture(sections: Section[]): number {
  let lines = 0;
  const fitting = sections.filter(
    ({ fields }) => (lines += HEADING_LINES + fields.length) <= PICTURE_LINES,
  );
  return Math.max(1, fitting.length);
}

interface Props {
  joint: Joint;
  annex: Annex;
  result: JointResult;
  picture?: ReactNode;
}

export function Inputs({ joint, annex, result, picture }: Props): ReactElement {
  const t = useTranslator();
  const figures = figuresOf(result);
  const values = { ...joint, annex };
  const sections = [...jointForm(joint), ...annexForm(annex)];
  const allFields = sections.flatMap(({ fields }) => fields);
  const taken = attributable(figures, allFields);
  const hasEmpty = allFields.some((field) => isLeftEmpty(field, valueAt(values, field.path)));
  const groups = sections.map(({ title, fields }, index) => (
    <div key={index} className={styles.group}>
      <h4>
        <RichText text={title} />
      </h4>
      <dl>
        {fields.map((field) => (
          <div key={field.path}>
            <dt>
              <RichText text={field.label} /> {field.symbol && <Notation symbol={field.symbol} />}
            </dt>
            <dd>
              <RichText text={fieldValue(field, valueAt(values, field.path), taken, t)} />
            </dd>
          </div>
        ))}
        {index === sections.length - 1 && typeof annex === 'string' && (
          <FactorsUsed figures={figures} />
        )}
      </dl>
    </div>
  ));
  const beside = picture ? countBesidePicture(sections) : 0;
  return (
    <div className={styles.inputs}>
      {picture && (
        <div className={styles.pictured}>
          {picture}
          <div>{groups.slice(0, beside)}</div>
        </div>
      )}
      {groups.slice(beside)}
      {hasEmpty && <p className={report.aside}>{t.say('report.leftEmpty')}</p>}
    </div>
  );
}
