import { defineMessages } from '../define.ts';

export const panelCheckMessages = defineMessages({
  'panelCheck.malformed': {
    en: 'The plan has an empty layout, a count or size that is not a whole number, or a panel or sheet that is not in the order.',
    hr: 'Plan ima praznu shemu, broj ili mjeru koja nije cijeli broj ili element ili ploču kojih nema u nalogu.',
    de: 'Der Plan enthält ein leeres Schnittmuster, eine Anzahl oder ein Maß, das keine ganze Zahl ist, oder ein Teil oder eine Platte, die nicht zum Auftrag gehören.',
  },
  'panelCheck.overfull': {
    en: 'In layout {layout}, the cuts of stage {stage} need more room than their piece has.',
    hr: 'U shemi {layout} rezovi {stage}. stupnja traže više mjesta nego što ga komad ima.',
    de: 'In Schnittmuster {layout} brauchen die Schnitte der Stufe {stage} mehr Platz, als ihr Stück hat.',
  },
  'panelCheck.tooManyStages': {
    en: 'Layout {layout} needs more than the saw’s {stages} stages of cuts.',
    hr: 'Shema {layout} traži više od {stages} stupnja rezanja koje pila dopušta.',
    de: 'Schnittmuster {layout} braucht mehr als die {stages} Schnittstufen der Säge.',
  },
  'panelCheck.wrongSize': {
    en: 'In layout {layout}, the cuts do not give panel {panel} its size.',
    hr: 'U shemi {layout} rezovi ne daju mjeru elementa {panel}.',
    de: 'In Schnittmuster {layout} ergeben die Schnitte nicht das Maß von Teil {panel}.',
  },
  'panelCheck.againstGrain': {
    en: 'Layout {layout} turns panel {panel} against its grain.',
    hr: 'Shema {layout} okreće element {panel} poprijeko na smjer goda.',
    de: 'Schnittmuster {layout} dreht Teil {panel} gegen die Maserung.',
  },
  'panelCheck.firstCut': {
    en: 'Layout {layout} begins with a cut in a direction that the saw does not begin with.',
    hr: 'Shema {layout} počinje rezom u smjeru kojim pila ne počinje.',
    de: 'Schnittmuster {layout} beginnt mit einer Schnittrichtung, mit der die Säge nicht beginnt.',
  },
  'panelCheck.beyondOrder': {
    en: 'One sheet of layout {layout} holds more of panel {panel} than was ordered.',
    hr: 'Jedna ploča sheme {layout} ima više komada elementa {panel} nego što je naručeno.',
    de: 'Eine Platte von Schnittmuster {layout} enthält mehr von Teil {panel} als bestellt.',
  },
  'panelCheck.leftOut': {
    en: 'Panel {panel} is left uncut, though it fits a sheet that can be bought.',
    hr: 'Element {panel} ostaje neizrezan, iako stane na ploču koja se može kupiti.',
    de: 'Teil {panel} bleibt ungesägt, obwohl es auf eine Platte passt, die gekauft werden kann.',
  },
  'panelCheck.groupParted': {
    en: 'Layout {layout} does not keep the fronts of the grain group “{group}” together in their order.',
    hr: 'Shema {layout} ne drži fronte grupe goda „{group}” zajedno i po redu.',
    de: 'Schnittmuster {layout} hält die Fronten der Maserungsgruppe „{group}“ nicht in ihrer Reihenfolge zusammen.',
  },
});
