import type { margin as english } from '../en/margin';
import type { Translation } from '../language';

export const margin: Translation<typeof english> = {
  'margin.open': 'Margine: {field}',
  'margin.hint': 'Traccia lo sfruttamento al variare di questo valore',
  'margin.working': 'Prova dei valori in corso…',
  'margin.failed': 'Impossibile mostrare il grafico. Ricaricare la pagina per riprovare.',
  'margin.nothing': 'Inserire prima un valore.',
  'margin.state.pass': 'Verificato',
  'margin.state.overloaded': 'Non verificato: carico eccessivo',
  'margin.state.broken': 'Non verificato: regola violata',
  'margin.state.not-covered': 'Non coperto',
  'margin.state.unbuilt': 'Non realizzabile',
  'margin.state.incomplete': 'Verifiche soddisfatte, ma incomplete',
  'margin.band': 'da {from} a {to}',
  'margin.spoken': '{value}. {state}. Sfruttamento {utilisation}.',
  'margin.range': 'Gli estremi del grafico non sono per forza limiti.',
  'margin.now': 'ora',
  'margin.take': 'Usa {value}',
  'margin.keys': '← e → cambiano il valore. Un clic o Invio lo applica.',
  'margin.fact': 'Sostituire questo valore solo con uno documentabile.',
  'margin.factor': 'Moltiplicatore dei carichi',
  'margin.grow':
    'Tutti i carichi possono crescere fino a qui prima che una di queste verifiche non sia soddisfatta.',
  'margin.shrink':
    'Tutti i carichi devono ridursi fino a qui perché queste verifiche siano soddisfatte.',
  'margin.partial': 'Questo non dice nulla sulle parti che Treenail non controlla.',
};
