import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'gofix.stainless': 'Edelstahlschrauben',
  'gofix.invalid.ftensk':
    'Dieser Wert gilt für Edelstahlschrauben. Bei Kohlenstoffstahl wird Zug nicht maßgebend.',
  'idefix.scope.material':
    '{kind} ist nicht abgedeckt. Die Zulassung gilt hier für Nadelvollholz und Brettschichtholz.',
  'idefix.scope.materialOrClt':
    '{kind} ist nicht abgedeckt. Die Zulassung gilt hier für Nadelvollholz, Brettschichtholz und BSP.',
};
