import type { search as english } from '../en/search';
import type { Translation } from '../language';

export const search: Translation<typeof english> = {
  'search.rival.timberBase': 'Το AKR δεν δοκιμάστηκε: δεν έχει τιμές σε ξύλινη βάση.',
  'search.rival.noHeight':
    'Το AKR δεν δοκιμάστηκε: χρειάζεται το ύψος e της F_4/5, που δεν δίνεται εδώ.',
  'search.rival.lateral': 'Το WKR δεν δοκιμάστηκε: δεν παραλαμβάνει F_2/3.',
  'search.rival.height': 'Το WKR δεν δοκιμάστηκε: δεν έχει τιμές για F_4/5 σε ύψος e.',
  'search.rival.twist': 'Το WKR δεν δοκιμάστηκε: απαιτεί το ξύλο να συγκρατείται έναντι στροφής.',
  'search.rival.locked': 'Ο άλλος κατασκευαστής δεν δοκιμάστηκε: ένα κλείδωμα διατηρεί τον τωρινό.',
  'search.akrOnColumn':
    'Σε υποστύλωμα, το AKR προτείνεται μόνο με διάταξη που έχετε σημειώσει ότι επιτρέπει το σχέδιο του κατασκευαστή. Η αναζήτηση δεν τη σημειώνει ποτέ για εσάς.',
  'search.ownAnchor':
    'Για το δικό σας αγκύριο δεν έχει δοθεί αντοχή, οπότε δοκιμάζεται μόνο αν το κλειδώσετε.',
  'search.find': 'Εύρεση λύσης',
  'search.close': 'Κλείσιμο αναζήτησης',
  'search.running': 'Δοκιμάζεται ο κατάλογος…',
  'search.sizing': 'Τίποτα δεν ταιριάζει σε αυτό το μέλος. Αναζητείται το ελάχιστο που επαρκεί…',
  'search.cancel': 'Ακύρωση',
  'search.again': 'Νέα αναζήτηση',
  'search.cancelled': 'Η αναζήτηση ακυρώθηκε.',
  'search.void': 'Η σύνδεση άλλαξε, οπότε οι λύσεις δεν ισχύουν πια.',
  'search.failed': 'Η αναζήτηση δεν εκτελέστηκε. Η σύνδεση δεν άλλαξε.',
  'search.found': 'Λύσεις που επαρκούν: {count}, πρώτα με τα λιγότερα εξαρτήματα.',
  'search.needsMember':
    'Τίποτα δεν ταιριάζει σε αυτό το μέλος. Το ελάχιστο που επαρκεί είναι {b} × {h} mm.',
  'search.noMember': 'Τίποτα δεν ταιριάζει, και κανένα μεγαλύτερο μέλος που δοκιμάστηκε δεν βοηθά.',
  'search.someRows':
    'Το έργο περιέχει μόνο μερικές γραμμές φορτίων. Μια γραμμή που παραλείφθηκε μπορεί να είναι κρίσιμη για άλλη λύση.',
  'search.keep': 'Διατήρηση',
  'search.maker': 'Κατασκευαστής',
  'search.present': 'Τωρινή λύση',
  'search.ranked': 'Λύση {number}',
  'search.nearest': 'Η πλησιέστερη',
  'search.least': 'Με το ελάχιστο μέλος',
  'search.take': 'Επιλογή',
  'search.obstacles': 'Τι εμποδίζει',
  'search.elsewhereForAll': 'Για χωριστό έλεγχο, όπως σε όλες',
  'search.unlike': 'Το {product} δεν το αφήνει σε εσάς.',
  'search.unlikeAnother': 'Μια άλλη από αυτές τις λύσεις δεν το αφήνει σε εσάς.',
  'search.assumed': 'Παραδοχές: {count}',
  'search.preview': 'Προεπισκόπηση: {product}',
  'search.previewOnly': 'Η σύνδεσή σας δεν άλλαξε.',
};
