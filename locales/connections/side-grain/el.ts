import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'sideGrain.section.position': 'Θέση',
  'sideGrain.faceWidth': 'Πλάτος παρειάς',
  'sideGrain.depth': 'Βάθος',
  'sideGrain.endDistanceHelp': 'Από τον άξονα του συνδέσμου έως το πλησιέστερο άκρο της δοκού.',
  'sideGrain.shearAngle': 'Γωνία τέμνουσας',
  'sideGrain.shearAngleHelp':
    'Η διεύθυνση της F_v στην παρειά: 0° παράλληλα στις ίνες, 90° κάθετα.',
  'sideGrain.tension': 'Εξόλκευση από την παρειά. Αρνητική δύναμη μεταφέρεται με επαφή.',
  'sideGrain.lateral': 'Δύναμη κατά μήκος της παρειάς, με οποιαδήποτε φορά.',

  'check.end-distance-in-shear': 'Απόσταση από το άκρο υπό πλευρική δύναμη',

  'sideGrain.assumption.end':
    'Ο σύνδεσμος βρίσκεται στο μέσο της παρειάς, τουλάχιστον {distance} mm από κάθε άκρο της δοκού.',
  'sideGrain.assumption.alongGrain': 'Η F_v δρα παράλληλα στις ίνες.',
  'sideGrain.assumption.predrilled':
    'Οι οπές προδιατρυπώνται, επειδή η ρ_k υπερβαίνει τα 500 kg/m³.',
  'sideGrain.external.member': 'Το ίδιο το ξύλινο μέλος και τυχόν στρέψη από τον σύνδεσμο.',
  'sideGrain.open.contact':
    'Η θλίψη κάτω από τον σύνδεσμο, του οποίου η επιφάνεια δεν είναι γνωστή, και ό,τι τον πιέζει.',
};
