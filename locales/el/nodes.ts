import type { nodes as english } from '../en/nodes';
import type { Translation } from '../language';

export const nodes: Translation<typeof english> = {
  'nodes.unloaded': 'Φορτία στους κόμβους {nodes}',
  'nodes.unloaded.why':
    'Η σύνδεση προβλέπεται σε αυτούς τους κόμβους, χωρίς γραμμή φορτίων γι’ αυτούς. Εισαγάγετε τις γραμμές τους ή αφαιρέστε τους.',
  'nodes.atPlaces': '{name}, σε {count} θέσεις',
  'nodes.title': 'Κόμβοι',
  'nodes.noRows': 'χωρίς γραμμές φορτίων',
  'nodes.unassigned':
    'Καμία σύνδεση δεν έχει αυτούς τους κόμβους του πίνακα φορτίων, άρα δεν ελέγχονται: {nodes}',
  'nodes.revised.changed': 'Τα φορτία άλλαξαν σε αυτούς τους κόμβους: {nodes}',
  'nodes.revised.added': 'Αυτοί οι κόμβοι είναι νέοι: {nodes}',
  'nodes.revised.gone': 'Αυτοί οι κόμβοι δεν υπάρχουν πια στον πίνακα: {nodes}',
  'nodes.field': 'Ισχύει στους κόμβους',
  'nodes.listed': 'Κόμβοι {nodes}',
  'nodes.count': 'Κόμβοι: {count}',
  'nodes.total': 'Κόμβοι που επαρκούν: {passing} από {count}',
  'nodes.governingRow': 'Κρίσιμη γραμμή',
  'nodes.jointOf': 'Σύνδεση του κόμβου {node}',
  'nodes.toCopy': 'Μεταφορά ανεπαρκών κόμβων ({count}) σε αντίγραφο',
  'nodes.assign': 'Αντιστοίχιση κόμβων…',
  'nodes.importAgain': 'Εισαγάγετε ξανά τον πίνακα για να τους αντιστοιχίσετε.',
  'nodes.parts': 'Εξαρτήματα για {count} θέσεις',
  'nodes.each': 'Ανά θέση',
  'nodes.node': 'Κόμβος',
  'nodes.showAll': 'Εμφάνιση όλων ({count})',
  'nodes.withoutJoint': 'Κόμβοι ({count} χωρίς σύνδεση)',
  'nodes.commonLoads':
    'Η σύνδεση έχει φορτίσεις ή γραμμές που ισχύουν σε όλους τους κόμβους, και ο κόμβος θα τις έχανε.',
};
