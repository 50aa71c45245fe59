import { useCallback, useEffect, useEffectEvent, useReducer, useState } from 'react';
import { useForm, type UseFormReturn } from 'react-hook-form';
import {
  endTyping,
  markUnfinished,
  onDraftsDropped,
  takeBackTyping,
  useEditor,
  type FormName,
} from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { useStableHandlers } from '@/components/ui/useStableHandlers';
import type { Section } from '@/model/fields';
import { valueAt, type Path } from '@/model/path';
import { fieldsOf, readForm, type FormModel, type Typed } from './readForm';

/** By path, the text of each field that is being typed in or was left unfinished. */
export type Texts = Record<Path, string | null | undefined>;

export interface FormActions {
  type: (path: Path, text: string) => void;
  choose: (path: Path, chosen: unknown) => void;
  leave: (path: Path) => void;
}

export interface FormSetup<Value> {
  name: FormName;
  model: FormModel<Value>;
  /** The last valid value. */
  value: Value;
  onValid: (value: Value, typingIn?: string) => void;
}

interface SchemaForm<Value> {
  form: UseFormReturn<Texts>;
  shown: Value;
  sections: Section[];
  actions: FormActions;
  draftAt: (path: Path) => string | undefined;
}

/** Hands on each edit that leaves the value valid, and holds back and explains the others. */
export function useSchemaForm<Value>({
  name,
  model,
  value,
  onValid,
}: FormSetup<Value>): SchemaForm<Value> {
  const t = useTranslator();
  const form = useForm<Texts>();
  // A choice can call for a figure that has yet to be typed.
  const [chosenButInvalid, setChosenButInvalid] = useState<Value>();
  const shown = chosenButInvalid ?? value;
  // No field watches its text, so one whose draft is forgotten must be told.
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const draftAt = useCallback(
    (path: Path): string | undefined => {
      const text = valueAt(form.getValues(), path);
      return typeof text === 'string' ? text : undefined;
    },
    [form],
  );

  useEffect(
    () =>
      onDraftsDropped(() => {
        form.reset({});
        redraw();
        setChosenButInvalid(undefined);
      }),
    [form],
  );

  function typedIn(base: Value): Typed[] {
    const texts = form.getValues();
    return fieldsOf(model.sections(base)).flatMap((field) => {
      const text = valueAt(texts, field.path);
      return typeof text === 'string' ? [{ field, text }] : [];
    });
  }

  const isUnfinished = (): boolean => useEditor.getState().unfinished.includes(name);

  function forget(path: Path): void {
    form.setValue(path, null);
    redraw();
  }

  function validate(base: Value, typingIn?: Path): void {
    const typed = typedIn(base);
    const parsed = readForm(model, base, typed);
    // Each wakes all the fields, which one valid edit after another has no need of.
    if (isUnfinished() || !parsed.ok) {
      form.clearErrors();
      markUnfinished(name, !parsed.ok);
    }
    if (parsed.ok) {
      for (const { field } of typed) if (field.path !== typingIn) forget(field.path);
      setChosenButInvalid(undefined);
      // A keystroke that lets other edits through is a step of its own, and is not taken back.
      const isAlone = base === value && typed.length === 1;
      onValid(parsed.value, isAlone ? typingIn : undefined);
    } else {
      if (typingIn) takeBackTyping(typingIn);
      for (const { path, reason } of parsed.problems) {
        form.setError(path || 'root', { message: t.text(reason) });
      }
    }
  }

  // A load may have been the cause and have been mended, or the language may have changed.
  const validateAgain = useEffectEvent(() => {
    if (isUnfinished()) validate(shown);
  });
  // eslint-disable-next-line react-hooks/set-state-in-effect -- it acts only on an unfinished form
  useEffect(() => validateAgain(), [value, t]);

  const actions = useStableHandlers<FormActions>({
    type(path, text) {
      form.setValue(path, text);
      validate(shown, path);
    },
    choose(path, chosen) {
      const next = model.choose(shown, path, chosen);
      const remaining = new Set(fieldsOf(model.sections(next)).map((field) => field.path));
      for (const { field } of typedIn(shown)) {
        const replaced = valueAt(next, field.path) !== valueAt(shown, field.path);
        if (replaced || !remaining.has(field.path)) forget(field.path);
      }
      setChosenButInvalid(next);
      validate(next);
    },
    leave(path) {
      if (!isUnfinished()) forget(path);
      endTyping();
    },
  });

  return { form, shown, sections: model.sections(shown), actions, draftAt };
}
