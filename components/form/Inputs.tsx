import { memo, useMemo, type ReactElement } from 'react';
import * as z from 'zod';
import { optionFits, searchRange } from '@/calc/explore/probing/limits';
import { parseEditedJoint } from '@/calc/explore/probing/trials';
import { FindButton } from '@/components/search/FindButton';
import { editAnnex, editJoint } from '@/components/state/store';
import { SymbolsButton } from '@/components/symbols/SymbolsButton';
import { memoByValue } from '@/components/ui/memoByValue';
import { RichText } from '@/components/ui/RichText';
import { annexSchema, type Annex } from '@/model/annex';
import type { Text } from '@/model/message';
import { withValueAt } from '@/model/path';
import { parseWith } from '@/model/problems';
import { annexForm, jointForm, withChoice } from '@/project/form';
import { connectionOf, type Joint } from '@/project/joint';
import { loadedAs } from '@/project/rows';
import styles from './Form.module.css';
import { SchemaForm } from './SchemaForm';
import type { Limits } from './control';
import type { FormModel } from './readForm';

const annexHolder = z.object({ annex: annexSchema });

const annexModel: FormModel<{ annex: Annex }> = {
  sections: ({ annex }) => annexForm(annex),
  parse: (holder) => parseWith(annexHolder, holder),
  choose: withValueAt,
};

/** The name and the loads are edited elsewhere, so they always come from the current joint. */
const jointModel = (current: Joint): FormModel<Joint> => ({
  sections: jointForm,
  parse: (joint) => parseEditedJoint(loadedAs({ ...joint, name: current.name }, current)),
  choose: (joint, path, value) => withChoice(joint, { path }, { value }),
});

const AnnexForm = memo(function AnnexForm({ annex }: { annex: Annex }): ReactElement {
  const held = useMemo(() => ({ annex }), [annex]);
  return (
    <SchemaForm
      name="annex"
      model={annexModel}
      value={held}
      onValid={(holder, typingIn) => editAnnex(holder.annex, typingIn)}
    />
  );
});

const Heading = memoByValue(function Heading({
  title,
  product,
}: Record<'title' | 'product', Text>): ReactElement {
  return (
    <div className={styles.heading}>
      <h2>
        <RichText text={title} />
      </h2>
      <p>
        <RichText text={product} />
      </p>
      <SymbolsButton />
      <FindButton />
    </div>
  );
});

export function Inputs({ joint, annex }: { joint: Joint; annex: Annex }): ReactElement {
  const { title, product } = connectionOf(joint);
  const limits = useMemo(
    (): Limits => ({
      range: (path) => searchRange(joint, annex, path),
      fits: (field, option) => optionFits(joint, annex, field, option),
    }),
    [joint, annex],
  );

  return (
    <>
      <Heading title={title} product={product(joint)} />
      <SchemaForm
        name="joint"
        model={jointModel(joint)}
        value={joint}
        onValid={editJoint}
        limits={limits}
      />
      <AnnexForm annex={annex} />
    </>
  );
}
