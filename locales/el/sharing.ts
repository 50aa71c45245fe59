import type { sharing as english } from '../en/sharing';
import type { Translation } from '../language';

export const sharing: Translation<typeof english> = {
  'sharing.address.invalid': 'Δώστε μια διεύθυνση ιστού, όπως https://example.org/joints/',
  'sharing.address.login': 'Παραλείψτε το όνομα χρήστη και τον κωδικό: θα φαίνονταν σε κάθε λινκ.',
  'sharing.address.local':
    'Αυτή η διεύθυνση είναι τοπική ή ιδιωτική, άρα ο πελάτης δεν μπορεί να την ανοίξει.',
};
