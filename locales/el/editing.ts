import type { editing as english } from '../en/editing';
import type { Translation } from '../language';

export const editing: Translation<typeof english> = {
  'editing.more': '{field}: αύξηση κατά ένα',
  'editing.fewer': '{field}: μείωση κατά ένα',
  'editing.change': '{field}: κάντε κλικ για πληκτρολόγηση ή σύρετε ένα άκρο',
  'editing.keys': 'Enter για εφαρμογή, Esc για ακύρωση',
  'editing.hint': 'Αλλάξτε το μοντέλο: κάντε κλικ σε μια διάσταση ή σύρετε το άκρο της.',
  'editing.hideHint': 'Απόκρυψη υπόδειξης',
  'editing.notListed': 'Δώστε ένα από αυτά τα μήκη: {values}.',
  'editing.outOfReach':
    'Το {symbol} δεν μπορεί να γίνει {value} με τις υπόλοιπες διαστάσεις ως έχουν.',
  'editing.atLeast': 'Ελάχιστο επιτρεπτό',
  'editing.atMost': 'Μέγιστο επιτρεπτό',
  'editing.atEnd': 'Έφτασε στο όριο',
  'editing.symbol': '{symbol}',
  'editing.fix': 'Αλλαγή {field} σε {value}',
  'editing.fixNamed': '{field}: αλλαγή σε {value}',
  'editing.fixTick': 'Επιλογή «{field}»',
  'editing.fixLimit': 'Το όριο είναι {value}',
  'editing.fixBrings': 'Έπειτα μένει να λυθεί: {faults}',
  'editing.fixBoth': 'Αλλαγή {field} και {other} σε {value}',
};
