import { defineMessages } from '../define.ts';

export const bookingMessages = defineMessages({
  'outOfDate.parts': {
    en: 'The order’s parts, or its ticks for the rack and the shelf, have changed since this plan was made.',
    hr: 'Dijelovi naloga ili njegove postavke za regal i policu promijenjeni su nakon izrade ovog plana.',
    de: 'Die Teile des Auftrags oder seine Haken für Regal und Überschuss wurden nach diesem Plan geändert.',
  },
  'outOfDate.details': {
    en: 'The order’s number, name, customer, due date, note or unit has changed since this plan was made.',
    hr: 'Broj, naziv, kupac, rok, napomena ili jedinica naloga promijenjeni su nakon izrade ovog plana.',
    de: 'Nummer, Name, Kunde, Termin, Notiz oder Einheit des Auftrags wurden nach diesem Plan geändert.',
  },
  'outOfDate.saw': {
    en: 'A material’s saw settings have changed since this plan was made.',
    hr: 'Postavke rezanja jednog materijala promijenjene su nakon izrade ovog plana.',
    de: 'Die Sägeeinstellungen eines Materials wurden nach diesem Plan geändert.',
  },
  'outOfDate.stock': {
    en: 'Stock that this plan counts on is no longer there.',
    hr: 'Zalihe na koju ovaj plan računa više nema.',
    de: 'Lagerbestand, mit dem dieser Plan rechnet, ist nicht mehr da.',
  },
  'outOfDate.replaced': {
    en: 'This plan is no longer valid: it was replaced or withdrawn, or an order in it was cancelled.',
    hr: 'Ovaj plan više ne vrijedi: zamijenjen je ili povučen, ili je neki njegov nalog otkazan.',
    de: 'Dieser Plan gilt nicht mehr: Er wurde ersetzt oder zurückgezogen, oder einer seiner Aufträge wurde storniert.',
  },
  'choice.recutChanged': {
    en: 'A cut of this recut has been booked or undone since this plan was worked out. Plan it again.',
    hr: 'Nakon izračuna ovog plana proknjiženo je ili poništeno ponovno rezanje. Planirajte ponovno.',
    de: 'Seit der Berechnung wurde zu diesem Nachschnitt etwas gebucht oder zurückgenommen. Planen Sie ihn neu.',
  },
  'choice.orderChanged': {
    en: 'Order {order} has changed since this plan was worked out. Plan it again.',
    hr: 'Nalog {order} promijenjen je nakon izračuna ovog plana. Planirajte ga ponovno.',
    de: 'Auftrag {order} wurde seit der Berechnung geändert. Planen Sie ihn neu.',
  },
  'choice.plannedElsewhere': {
    en: 'Another plan was chosen for order {order} meanwhile. Look at that one, or plan again.',
    hr: 'Za nalog {order} u međuvremenu je odabran drugi plan. Pogledajte ga ili planirajte ponovno.',
    de: 'Für Auftrag {order} wurde inzwischen ein anderer Plan gewählt. Sehen Sie ihn an oder planen Sie neu.',
  },
  'choice.stockChanged': {
    en: 'The stock or the saw settings of “{material}” have changed since this plan was worked out. Plan again.',
    hr: 'Zaliha ili postavke rezanja materijala „{material}” promijenjene su nakon izračuna ovog plana. Planirajte ponovno.',
    de: 'Lager oder Sägeeinstellungen von „{material}“ wurden seit der Berechnung geändert. Planen Sie neu.',
  },
  'choice.stockTaken': {
    en: 'Order {order} has meanwhile reserved stock of “{material}” that this plan counts on. Plan again.',
    hr: 'Nalog {order} u međuvremenu je rezervirao zalihu materijala „{material}” na koju ovaj plan računa. Planirajte ponovno.',
    de: 'Auftrag {order} hat inzwischen Bestand von „{material}“ reserviert, mit dem dieser Plan rechnet. Planen Sie neu.',
  },
  'booking.recutIsCut': {
    en: 'All of this recut is marked as cut. For more pieces, choose “Recut spoiled pieces”.',
    hr: 'Cijelo ovo ponovno rezanje označeno je kao izrezano. Za dodatne komade odaberite „Ponovno izreži oštećene komade”.',
    de: 'Dieser Nachschnitt ist ganz als gesägt markiert. Für weitere Stücke wählen Sie „Ausschuss nachsägen“.',
  },
  'booking.recutGoesOn': {
    en: 'This cannot be undone: the later recut, plan {number}, counts these pieces as cut. Withdraw it first, and then recut all that is missing.',
    hr: 'Ovo se ne može poništiti: kasnije ponovno rezanje, plan {number}, ove komade smatra izrezanima. Najprije ga povucite, a zatim ponovno izrežite sve što nedostaje.',
    de: 'Das lässt sich nicht rückgängig machen: Der spätere Nachschnitt, Plan {number}, zählt diese Stücke als gesägt. Ziehen Sie ihn zuerst zurück und sägen Sie dann alles Fehlende nach.',
  },
  'booking.alreadyCut': {
    en: 'Some of this plan is marked as cut. Undo that first, or plan the rest again.',
    hr: 'Dio ovog plana označen je kao izrezan. Najprije to poništite ili ponovno planirajte ostalo.',
    de: 'Ein Teil dieses Plans ist als gesägt markiert. Machen Sie das erst rückgängig oder planen Sie den Rest neu.',
  },
  'booking.offcutGone': {
    en: 'Offcut {number} of “{material}” is no longer on the rack for this plan, so nothing was booked. Plan again, or put it back in stock.',
    hr: 'Ostatka br. {number} materijala „{material}” više nema na regalu za ovaj plan pa ništa nije proknjiženo. Planirajte ponovno ili ga vratite na zalihu.',
    de: 'Reststück {number} von „{material}“ liegt für diesen Plan nicht mehr im Regal, daher wurde nichts gebucht. Planen Sie neu oder buchen Sie es wieder ein.',
  },
  'booking.surplusGone': {
    en: 'Surplus parts of “{material}” that this plan takes are no longer on the shelf, so nothing was booked. Plan again, or correct their count.',
    hr: 'Viška materijala „{material}” koji ovaj plan uzima više nema na polici pa ništa nije proknjiženo. Planirajte ponovno ili ispravite količinu.',
    de: 'Überschussteile aus „{material}“, die dieser Plan entnimmt, sind nicht mehr da, daher wurde nichts gebucht. Planen Sie neu oder korrigieren Sie den Bestand.',
  },
  'booking.leftoversUsed': {
    en: 'This cannot be undone: order {order} has used an offcut or surplus part that it left. Undo that order’s cut first.',
    hr: 'Ovo se ne može poništiti: nalog {order} iskoristio je ostatak ili višak iz ovog rezanja. Najprije poništite rezanje tog naloga.',
    de: 'Das lässt sich nicht rückgängig machen: Auftrag {order} hat ein Reststück oder Überschussteil daraus verbraucht. Machen Sie zuerst dessen Schnitt rückgängig.',
  },
  'booking.leftoversReserved': {
    en: 'This cannot be undone: order {order} has reserved an offcut or surplus part that it left. Withdraw that order’s plan first.',
    hr: 'Ovo se ne može poništiti: nalog {order} rezervirao je ostatak ili višak iz ovog rezanja. Najprije povucite plan tog naloga.',
    de: 'Das lässt sich nicht rückgängig machen: Auftrag {order} hat ein Reststück oder Überschussteil daraus reserviert. Ziehen Sie zuerst dessen Plan zurück.',
  },
  'booking.leftoversUsedByRecut': {
    en: 'This cannot be undone: the recut of order {order}, plan {number}, has used an offcut or surplus part that it left. Undo the cut of that recut first.',
    hr: 'Ovo se ne može poništiti: ponovno rezanje naloga {order}, plan {number}, iskoristilo je ostatak ili višak iz ovog rezanja. Najprije poništite to ponovno rezanje.',
    de: 'Das lässt sich nicht rückgängig machen: Der Nachschnitt zu Auftrag {order}, Plan {number}, hat ein Reststück oder Überschussteil daraus verbraucht. Machen Sie zuerst dessen Schnitt rückgängig.',
  },
  'booking.leftoversReservedByRecut': {
    en: 'This cannot be undone: the recut of order {order}, plan {number}, has reserved an offcut or surplus part that it left. Withdraw that recut first.',
    hr: 'Ovo se ne može poništiti: ponovno rezanje naloga {order}, plan {number}, rezerviralo je ostatak ili višak iz ovog rezanja. Najprije povucite to ponovno rezanje.',
    de: 'Das lässt sich nicht rückgängig machen: Der Nachschnitt zu Auftrag {order}, Plan {number}, hat ein Reststück oder Überschussteil daraus reserviert. Ziehen Sie zuerst diesen Nachschnitt zurück.',
  },
  'booking.nothingToRecut': {
    en: 'Nothing of this plan is marked as cut yet. Mark what has been cut, and then recut the spoiled pieces.',
    hr: 'Iz ovog plana još ništa nije označeno kao izrezano. Označite što je izrezano, a zatim ponovno izrežite oštećene komade.',
    de: 'Aus diesem Plan ist noch nichts als gesägt markiert. Markieren Sie das Gesägte und sägen Sie dann den Ausschuss nach.',
  },
  'booking.barTooShort': {
    en: 'A length of “{material}” was corrected after planning, and the pieces no longer fit, so nothing was booked. Plan again, or correct the length.',
    hr: 'Duljina materijala „{material}” ispravljena je nakon planiranja i komadi više ne stanu, pa ništa nije proknjiženo. Planirajte ponovno ili ispravite duljinu.',
    de: 'Eine Länge von „{material}“ wurde nach der Planung korrigiert und die Stücke passen nicht mehr, daher wurde nichts gebucht. Planen Sie neu oder korrigieren Sie die Länge.',
  },
  'booking.futureDay': {
    en: 'That day is still to come. Enter today or an earlier day.',
    hr: 'Taj dan tek dolazi. Unesite današnji ili raniji dan.',
    de: 'Dieser Tag liegt in der Zukunft. Geben Sie heute oder einen früheren Tag ein.',
  },
  'booking.notConvertible': {
    en: 'Only parts with square ends can be used as offcuts. Square the ends, and enter the new length and angles first.',
    hr: 'Kao ostaci mogu poslužiti samo dijelovi s ravnim krajevima. Poravnajte krajeve pa najprije unesite novu duljinu i kutove.',
    de: 'Nur Teile mit geraden Enden lassen sich als Reststücke verwenden. Sägen Sie die Enden gerade und tragen Sie zuerst die neue Länge und die Winkel ein.',
  },
  'booking.stillReserved': {
    en: 'Order {order} has reserved these pieces. Withdraw its plan first.',
    hr: 'Nalog {order} rezervirao je ove komade. Najprije povucite njegov plan.',
    de: 'Auftrag {order} hat diese Stücke reserviert. Ziehen Sie zuerst dessen Plan zurück.',
  },
  'booking.importUsed': {
    en: 'The import cannot be undone: order {order} has been cut with stock from it.',
    hr: 'Uvoz se ne može poništiti: nalog {order} izrezan je iz uvezene zalihe.',
    de: 'Der Import lässt sich nicht rückgängig machen: Auftrag {order} wurde aus importiertem Bestand gesägt.',
  },
  'booking.notReversible': {
    en: 'This entry is already reversed, or cannot be reversed by itself. Correct the count instead.',
    hr: 'Ova je stavka već stornirana ili se ne može zasebno stornirati. Umjesto toga ispravite količinu.',
    de: 'Diese Buchung ist schon storniert oder lässt sich nicht einzeln stornieren. Korrigieren Sie stattdessen den Bestand.',
  },
  'booking.tooFewLeft': {
    en: 'That would take {count} off the rack, which holds only {onHand}. Correct the count instead.',
    hr: 'Time bi se s regala skinulo {count} kom., a na njemu je samo {onHand}. Umjesto toga ispravite količinu.',
    de: 'Damit würden {count} Stück ausgebucht, der Bestand ist aber nur {onHand}. Korrigieren Sie stattdessen den Bestand.',
  },
  'booking.sheetTooSmall': {
    en: 'A sheet of {material} has since been corrected to a size that does not hold its layout. Plan the order again.',
    hr: 'Ploča materijala {material} u međuvremenu je ispravljena na mjeru u koju shema ne stane. Ponovno isplanirajte nalog.',
    de: 'Eine Platte aus {material} wurde inzwischen auf ein Maß korrigiert, auf das ihr Schnittmuster nicht passt. Planen Sie den Auftrag neu.',
  },
});
