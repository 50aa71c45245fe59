import type { loadCases as english } from '../en/load-cases';
import type { Translation } from '../language';

export const loadCases: Translation<typeof english> = {
  'action.permanent': 'Permanente',
  'action.permanent-non-structural': 'Permanente non strutturale',
  'action.imposed-A': 'Cat. A: residenziale',
  'action.imposed-B': 'Cat. B: uffici',
  'action.imposed-C': 'Cat. C: affollamento',
  'action.imposed-D': 'Cat. D: commerciale',
  'action.imposed-E': 'Cat. E: magazzini',
  'action.imposed-F': 'Cat. F: veicoli leggeri',
  'action.imposed-G': 'Cat. G: veicoli medi',
  'action.imposed-H': 'Cat. H: coperture',
  'action.snow': 'Neve, quota fino a 1000 m',
  'action.snow-high': 'Neve, quota oltre 1000 m',
  'action.wind': 'Vento',
  'action.wind-peak': 'Vento, pressione di picco',
  'action.temperature': 'Temperatura',
  'action.accidental': 'Eccezionale',
  'combination.6.10': '(6.10) ed EQU',
  'combination.6.10ab': '(6.10a), (6.10b) ed EQU',

  'cases.assumption.factors':
    'I casi di carico sono combinati secondo {equations}. I coefficienti sono attribuiti a {document} e non sono stati riscontrati sul testo.',
  'cases.assumption.recommended':
    'I casi di carico sono combinati secondo {equations}, con i coefficienti raccomandati da {document}. Quelli dell’appendice nazionale non sono applicati.',
  'cases.assumption.duration': 'La durata del carico per «{action}» è ipotizzata: {duration}.',
  'cases.assumption.sustained':
    'Come α_sus di una combinazione si assume la quota delle azioni permanenti e delle parti ψ_2 delle altre.',
  'cases.note.noPair':
    'Con questa appendice (6.10a) e (6.10b) non sono disponibili, perciò si usa la (6.10).',
  'cases.note.accidental':
    'Le combinazioni eccezionali sono verificate con i consueti coefficienti parziali dei materiali, a favore di sicurezza.',
  'invalid.permanentInGroup':
    'Un caso permanente può stare in un gruppo solo con altri permanenti.',
  'invalid.tooManyCombinations':
    'Questi casi danno fino a {count} combinazioni e il limite è {most}. Mettere in un gruppo i casi che si escludono, o sommare quelli che agiscono insieme.',
  'cases.title': 'Casi di carico',
  'cases.values': 'Valori caratteristici',
  'cases.add': 'Aggiungi caso',
  'cases.none':
    'Aggiungere, incollare o importare i casi caratteristici: peso proprio, sovraccarico, neve e vento. Ogni loro combinazione viene verificata.',
  'cases.action': 'Azione',
  'cases.group': 'Gruppo',
  'cases.group.help':
    'I casi di un gruppo si escludono a vicenda. Se non se ne indica un altro, i casi di vento formano un gruppo, e così quelli di neve.',
  'cases.group.wind': 'vento',
  'cases.group.snow': 'neve',
  'cases.factors': 'Coefficienti',
  'cases.factors.permanent': 'γ_G = {high} / {low}; EQU {over} / {under}',
  'cases.factors.variable': 'γ_Q = {gamma}; ψ_0 = {psi0}',
  'cases.factors.inFull': '{first}; ψ_1 = {psi1}; ψ_2 = {psi2}',
  'cases.factors.accidental': 'Come inserita, nella (6.11b)',
  'cases.assumed': '{duration} (ipotesi)',
  'cases.equations': 'Combinati secondo',
  'cases.made': 'Mostra le combinazioni ({count})',
  'cases.ownRows':
    'La verifica comprende anche le righe di progetto proprie del collegamento ({count}).',
  'cases.deleteRows': 'Eliminale',
  'cases.lead':
    'Valori caratteristici, combinati secondo {equations}. Ogni caso permanente è preso come sfavorevole e favorevole, e ogni azione variabile è a turno dominante. I casi di un gruppo si escludono. L’azione più breve determina la durata del carico.',
  'cases.reduction': 'Nella (6.10b) ξ = {factor}.',
};
