import type { ReactElement } from 'react';
import { Group } from '@/components/ui/Group';
import { memoByValue } from '@/components/ui/memoByValue';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { RichText } from '@/components/ui/RichText';
import { useSettled } from '@/components/ui/useSettled';
import type { Field, Section } from '@/model/fields';
import { valueAt } from '@/model/path';
import { DRAFT, LimitsContext, type ControlProps, type Limits } from './control';
import { ChoiceControl } from './ChoiceControl';
import styles from './Form.module.css';
import { ShelfControl } from './ShelfControl';
import { ToggleControl } from './ToggleControl';
import { TypedControl } from './TypedControl';
import { useSchemaForm, type FormSetup } from './useSchemaForm';

const Control = memoByValue(function Control({
  field,
  ...rest
}: ControlProps<Field>): ReactElement {
  switch (field.kind) {
    case 'choice':
      return <ChoiceControl field={field} {...rest} />;
    case 'toggle':
      return <ToggleControl field={field} {...rest} />;
    case 'number':
    case 'text':
      return <TypedControl field={field} {...rest} />;
  }
});

interface SectionProps extends Pick<ControlProps<Field>, 'actions' | 'draftAt' | 'hasLimits'> {
  section: Section;
  /** These two are in the order of its fields. */
  values: unknown[];
  problems?: (string | undefined)[];
}

const FormSection = memoByValue(function FormSection({
  section: { title, advanced, lead, fields, shelf },
  values,
  problems,
  ...shared
}: SectionProps): ReactElement {
  return (
    <Group title={title} startsOpen={!advanced}>
      {lead && (
        <p className={styles.lead}>
          <RichText text={lead} />
        </p>
      )}
      {fields.map((field, index) => (
        <Control
          key={field.path}
          field={field}
          value={values[index]}
          problem={problems?.[index]}
          {...shared}
        />
      ))}
      {shelf && <ShelfControl shelf={shelf} actions={shared.actions} />}
    </Group>
  );
});

export function SchemaForm<Value>({
  limits,
  ...setup
}: FormSetup<Value> & { limits?: Limits }): ReactElement {
  const { form, shown, sections, actions, draftAt } = useSchemaForm(setup);
  const { formState } = form;
  const unplaced = formState.errors.root?.message;
  const hasProblems = Object.keys(formState.errors).length > 0;
  const problemAt = ({ path }: Field): string | undefined =>
    form.getFieldState(path, formState).error?.message;
  const texts = form.getValues();
  function valueOf({ path }: Field): unknown {
    const text = valueAt(texts, path);
    if (typeof text !== 'string') return valueAt(shown, path);
    return text === '' ? DRAFT.empty : DRAFT.filled;
  }
  // The limits are those of the last valid value, which may lack the fields of a new choice.
  const hasLimits = limits !== undefined && shown === setup.value;
  const settled = useSettled(hasLimits ? limits : undefined);

  return (
    <LimitsContext value={settled}>
      {unplaced && (
        <div className={styles.unplaced}>
          <ProblemNote words={unplaced} />
        </div>
      )}
      {sections.map((section) => (
        <FormSection
          key={section.title.key}
          section={section}
          values={section.fields.map(valueOf)}
          problems={hasProblems ? section.fields.map(problemAt) : undefined}
          actions={actions}
          draftAt={draftAt}
          hasLimits={hasLimits}
        />
      ))}
    </LimitsContext>
  );
}
