import type { data as english } from '../en/data';
import type { Translation } from '../language';

export const data: Translation<typeof english> = {
  'data.title': 'Δεδομένα και προέλευσή τους',
  'data.lead':
    'Το Treenail δεν έλαβε αυτά τα δεδομένα από τα πρωτότυπα έγγραφα. Η επιβεβαίωση είναι δήλωση του αναφερόμενου προσώπου και δεν αλλάζει κανένα αποτέλεσμα.',
  'data.count':
    'Δεδομένα που δεν ελήφθησαν από το πρωτότυπο: {count}, από τα οποία επιβεβαιωμένα: {confirmed}.',
  'data.citedOnly':
    '{document} (αναφέρεται, δεν ήταν διαθέσιμο· βλ. «Δεδομένα και προέλευσή τους»)',
  'data.datum': 'Τιμή ή κανόνας',
  'data.origin': 'Πηγή',
  'data.standing': 'Κατάσταση',
  'data.joints': 'Αρ. σύνδεσης',
  'data.mark.second-hand': 'Από έμμεση πηγή',
  'data.mark.assumed': 'Παραδοχή',
  'data.meaning.second-hand': 'Αποδίδεται στο αναφερόμενο έγγραφο και δεν ελέγχθηκε στο πρωτότυπο.',
  'data.meaning.assumed':
    'Παραδοχή· το αναφερόμενο έγγραφο δεν την επιβεβαιώνει ή δεν ήταν διαθέσιμο.',
  'data.meaning.confirmed':
    'Επιβεβαιώθηκε από το αναφερόμενο πρόσωπο με βάση το δικό του αντίτυπο.',
  'data.confirmedBy': 'Επιβεβαίωση: {by}, {date}. Έκδοση: {edition}',
  'data.confirmedFigure':
    'Η τιμή {symbol} = {figure} επιβεβαιώθηκε ({by}) με βάση το {document} (έκδοση: {edition}).',
  'data.lapsedFigure': 'Η επιβεβαίωση ({by}) αφορούσε την τιμή {figure} και δεν ισχύει πλέον.',
  'data.lapsed': 'Η επιβεβαίωση ({by}) αφορούσε άλλη διατύπωση και δεν ισχύει πλέον.',
  'data.confirm': 'Επιβεβαίωση…',
  'data.ask': 'Συγκρίνετε με το δικό σας αντίτυπο του {place}.',
  'data.edition': 'Έκδοση του αντιτύπου σας',
  'data.by': 'Το όνομά σας',
  'data.agrees': 'Συμφωνεί με το αντίτυπό μου',
  'data.withdraw': 'Ανάκληση',
  'data.offer': 'Προηγούμενη επιβεβαίωση: {by}, {date}. Έκδοση: {edition}',
  'data.adopt': 'Χρήση εδώ',
  'data.adoptAll': 'Χρήση και των {count} προηγούμενων επιβεβαιώσεων',
  'data.reportHint':
    'Ό,τι επιβεβαιώνετε εδώ περνά και στη σελίδα επεξεργασίας, αν αυτή δείχνει ακόμη το ίδιο έργο χωρίς αλλαγές. Αλλιώς σας το προτείνει.',
};
