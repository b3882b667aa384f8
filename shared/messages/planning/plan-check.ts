import { defineMessages } from '../define.ts';

export const planCheckMessages = defineMessages({
  'planCheck.malformed': {
    en: 'The plan has an empty layout, a count that is not a whole number, or a part or bar that is not in the order.',
    hr: 'Plan sadrži praznu shemu, količinu koja nije cijeli broj ili dio ili šipku kojih nema u nalogu.',
    de: 'Der Plan enthält ein leeres Schnittmuster, eine nicht ganzzahlige Anzahl oder auftragsfremde Teile oder Stangen.',
  },
  'planCheck.overfull': {
    en: 'Layout {layout} does not fit its bar.',
    hr: 'Shema {layout} ne stane na svoju šipku.',
    de: 'Schnittmuster {layout} passt nicht auf seine Stange.',
  },
  'planCheck.tooManyLengths': {
    en: 'Layout {layout} has more different lengths than the saw’s limit of {most}.',
    hr: 'Shema {layout} ima više različitih duljina nego što pila dopušta ({most}).',
    de: 'Schnittmuster {layout} hat mehr verschiedene Längen, als die Säge erlaubt ({most}).',
  },
  'planCheck.beyondOrder': {
    en: 'One bar of layout {layout} holds more of part {part} than was ordered.',
    hr: 'Jedna šipka sheme {layout} sadrži više komada dijela {part} nego što je naručeno.',
    de: 'Eine Stange von Schnittmuster {layout} enthält mehr von Teil {part}, als bestellt ist.',
  },
  'planCheck.overdrawn': {
    en: 'Stock row {row} is overdrawn: {used} used, {onHand} on hand.',
    hr: 'Prekoračena je zaliha u retku {row}: upotrijebljeno {used}, na zalihi {onHand}.',
    de: 'Lagerzeile {row} ist überzogen: {used} verplant, {onHand} vorhanden.',
  },
  'planCheck.wrongQuantity': {
    en: 'Part {part} does not add up: {ordered} ordered, {cut} cut, {uncut} listed as uncut.',
    hr: 'Količine dijela {part} ne slažu se: naručeno {ordered}, izrezano {cut}, navedeno kao neizrezano {uncut}.',
    de: 'Teil {part} geht nicht auf: {ordered} bestellt, {cut} gesägt, {uncut} als nicht gesägt geführt.',
  },
  'planCheck.leftOut': {
    en: 'Part {part} is left uncut, though it fits a bar that can be bought.',
    hr: 'Dio {part} nije izrezan, iako stane na šipku koja se može kupiti.',
    de: 'Teil {part} wird nicht gesägt, obwohl es auf eine lieferbare Stange passt.',
  },
  'planCheck.falseClaim': {
    en: 'What the plan says of the least possible price does not agree with its own price.',
    hr: 'Navod o najnižoj mogućoj cijeni ne slaže se s cijenom plana.',
    de: 'Die Angabe zum niedrigsten möglichen Preis passt nicht zum Preis des Plans.',
  },
  'planCheck.wronglyTurned': {
    en: 'Layout {layout} turns a piece in a way that the material does not allow.',
    hr: 'Shema {layout} okreće komad onako kako materijal ne dopušta.',
    de: 'Schnittmuster {layout} dreht ein Stück so, wie es das Material nicht erlaubt.',
  },
});
