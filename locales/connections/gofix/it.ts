import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'gofix.stainless': 'Viti inox',
  'gofix.invalid.ftensk':
    'Questo valore è per viti inox. Per quelle in acciaio al carbonio la trazione non è determinante.',
  'idefix.scope.material':
    '{kind}: materiale non coperto. Qui l’ETA ammette massiccio di conifera e lamellare.',
  'idefix.scope.materialOrClt':
    '{kind}: materiale non coperto. Qui l’ETA ammette massiccio di conifera, lamellare e X-LAM.',
};
