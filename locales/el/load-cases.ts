import type { loadCases as english } from '../en/load-cases';
import type { Translation } from '../language';

export const loadCases: Translation<typeof english> = {
  'action.permanent': 'Μόνιμη',
  'action.permanent-non-structural': 'Μόνιμη, μη φέροντα',
  'action.imposed-A': 'Ωφέλιμο A: κατοικίες',
  'action.imposed-B': 'Ωφέλιμο B: γραφεία',
  'action.imposed-C': 'Ωφέλιμο C: συνάθροιση',
  'action.imposed-D': 'Ωφέλιμο D: καταστήματα',
  'action.imposed-E': 'Ωφέλιμο E: αποθήκες',
  'action.imposed-F': 'Ωφέλιμο F: ελαφρά οχήματα',
  'action.imposed-G': 'Ωφέλιμο G: βαρύτερα οχήματα',
  'action.imposed-H': 'Ωφέλιμο H: στέγες',
  'action.snow': 'Χιόνι, έως 1000 m',
  'action.snow-high': 'Χιόνι, άνω των 1000 m',
  'action.wind': 'Άνεμος',
  'action.wind-peak': 'Άνεμος, πίεση αιχμής',
  'action.temperature': 'Θερμοκρασία',
  'action.accidental': 'Τυχηματική',
  'combination.6.10': '(6.10) και EQU',
  'combination.6.10ab': '(6.10a), (6.10b) και EQU',

  'cases.assumption.factors':
    'Οι φορτίσεις συνδυάζονται κατά {equations}. Οι συντελεστές αποδίδονται στο {document} και δεν έχουν ελεγχθεί σε αυτό.',
  'cases.assumption.recommended':
    'Οι φορτίσεις συνδυάζονται κατά {equations}, με τους συντελεστές που συνιστά το {document}. Εκείνοι του εθνικού προσαρτήματος δεν εφαρμόζονται.',
  'cases.assumption.duration': 'Η διάρκεια φόρτισης για «{action}» είναι παραδοχή: {duration}.',
  'cases.assumption.sustained':
    'Ως α_sus ενός συνδυασμού λαμβάνεται το ποσοστό των μόνιμων δράσεων και των μερών ψ_2 των υπολοίπων.',
  'cases.note.noPair':
    'Οι (6.10a) και (6.10b) δεν προσφέρονται με αυτό το προσάρτημα, άρα χρησιμοποιείται η (6.10).',
  'cases.note.accidental':
    'Οι τυχηματικοί συνδυασμοί ελέγχονται με τους συνήθεις συντελεστές των υλικών, υπέρ της ασφαλείας.',
  'invalid.permanentInGroup': 'Μια μόνιμη φόρτιση μπορεί να ανήκει σε ομάδα μόνο με άλλες μόνιμες.',
  'invalid.tooManyCombinations':
    'Οι φορτίσεις δίνουν έως {count} συνδυασμούς, με όριο {most}. Βάλτε σε μία ομάδα όσες αποκλείουν η μία την άλλη ή αθροίστε όσες δρουν μαζί.',
  'cases.title': 'Φορτίσεις',
  'cases.values': 'Χαρακτηριστικές τιμές',
  'cases.add': 'Νέα φόρτιση',
  'cases.none':
    'Προσθέστε, επικολλήστε ή εισαγάγετε τις χαρακτηριστικές φορτίσεις: ίδιο βάρος, ωφέλιμο, χιόνι και άνεμο. Ελέγχεται κάθε συνδυασμός τους.',
  'cases.action': 'Δράση',
  'cases.group': 'Ομάδα',
  'cases.group.help':
    'Οι φορτίσεις μιας ομάδας αποκλείουν η μία την άλλη. Αν δεν δώσετε άλλη, οι φορτίσεις ανέμου αποτελούν μία ομάδα, όπως και οι φορτίσεις χιονιού.',
  'cases.group.wind': 'άνεμος',
  'cases.group.snow': 'χιόνι',
  'cases.factors': 'Συντελεστές',
  'cases.factors.permanent': 'γ_G = {high} / {low}; EQU {over} / {under}',
  'cases.factors.variable': 'γ_Q = {gamma}; ψ_0 = {psi0}',
  'cases.factors.inFull': '{first}; ψ_1 = {psi1}; ψ_2 = {psi2}',
  'cases.factors.accidental': 'Όπως δόθηκε, στην (6.11b)',
  'cases.assumed': '{duration} (παραδοχή)',
  'cases.equations': 'Συνδυασμός κατά',
  'cases.made': 'Εμφάνιση συνδυασμών ({count})',
  'cases.ownRows': 'Ελέγχονται και οι γραμμές σχεδιασμού της ίδιας της σύνδεσης ({count}).',
  'cases.deleteRows': 'Διαγραφή τους',
  'cases.lead':
    'Χαρακτηριστικές τιμές, συνδυασμένες κατά {equations}. Κάθε μόνιμη φόρτιση λαμβάνεται δυσμενής και ευμενής, και κάθε μεταβλητή δράση δεσπόζει με τη σειρά. Οι φορτίσεις μιας ομάδας αποκλείουν η μία την άλλη. Η βραχύτερη δράση ορίζει τη διάρκεια φόρτισης.',
  'cases.reduction': 'Στην (6.10b) ξ = {factor}.',
};
