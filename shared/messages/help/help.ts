// The built-in help. Each line of a topic's text is one point of its list.
import { defineMessages } from '../define.ts';

export const helpMessages = defineMessages({
  'helpPage.first': { en: 'From an order to the saw', hr: 'Od naloga do pile', de: 'Vom Auftrag zur Säge' },
  'helpPage.first.text': {
    en: `Under Orders, make a new order.
Type, paste or import its parts: label, material, length and quantity. A new material can be made right there, with the length of its bars.
Go on to the rounding, compare the three plans and choose one.
Print the cut sheet. After sawing, mark the plan as cut, so that the stock is right.`,
    hr: `Pod „Nalozi” otvorite novi nalog.
Upišite, zalijepite ili uvezite dijelove: oznaku, materijal, duljinu i količinu. Novi materijal i duljinu njegovih šipki možete unijeti odmah ondje.
Prijeđite na zaokruživanje, usporedite tri plana i odaberite jedan.
Ispišite krojnu listu. Nakon piljenja označite plan kao izrezan da bi zaliha bila točna.`,
    de: `Legen Sie unter „Aufträge“ einen neuen Auftrag an.
Tippen Sie die Teile ein, fügen Sie sie ein oder importieren Sie sie: Bezeichnung, Material, Länge und Anzahl. Ein neues Material samt Stangenlänge können Sie gleich dort anlegen.
Gehen Sie weiter zur Rundung, vergleichen Sie die drei Pläne und wählen Sie einen.
Drucken Sie den Schnittplan. Markieren Sie den Plan danach als gesägt, damit das Lager stimmt.`,
  },
  'helpPage.typing': { en: 'Typing lengths', hr: 'Upisivanje duljina', de: 'Längen eingeben' },
  'helpPage.typing.text': {
    en: `A bare number is in the order’s unit. A length can also name its own: 120 cm, 1.2 m, 47 1/4″.
Everything saves itself. A value that cannot be read stays in its cell, with a note on how to mend it.
An angle is in degrees off square: 0 is a square cut. A mitred part is measured from long point to long point.`,
    hr: `Sam broj vrijedi u jedinici naloga. Duljina može imati i svoju jedinicu: 120 cm, 1,2 m, 47 1/4″.
Sve se sprema samo. Vrijednost koju nije moguće pročitati ostaje u ćeliji, uz uputu kako je ispraviti.
Kut je odmak od pravog reza u stupnjevima: 0 je ravan rez. Koso rezan dio mjeri se od vrha do vrha.`,
    de: `Eine bloße Zahl gilt in der Einheit des Auftrags. Eine Länge kann auch ihre eigene nennen: 120 cm, 1,2 m, 47 1/4″.
Alles speichert sich selbst. Ein unlesbarer Wert bleibt in seiner Zelle stehen, mit einem Hinweis zur Korrektur.
Ein Winkel ist die Abweichung vom geraden Schnitt in Grad: 0 ist gerade. Ein Teil mit Gehrung wird von Spitze zu Spitze gemessen.`,
  },
  'helpPage.lists': {
    en: 'Part lists and products',
    hr: 'Popisi dijelova i proizvodi',
    de: 'Teilelisten und Produkte',
  },
  'helpPage.lists.text': {
    en: `Kroj reads lists from Excel, CSV and CAD programs, and shows what it has understood before it adds anything.
Keep the parts of what you make often under Products. An order then only says how many.`,
    hr: `Kroj čita popise iz Excela, CSV-a i CAD programa te prije dodavanja pokazuje što je razumio.
Dijelove onoga što često izrađujete čuvajte pod „Proizvodi”. U nalogu tada navodite samo količinu.`,
    de: `Kroj liest Listen aus Excel, CSV und CAD-Programmen und zeigt vor dem Übernehmen, was es verstanden hat.
Hinterlegen Sie die Teile von häufig Gebautem unter „Produkte“. Im Auftrag steht dann nur noch die Anzahl.`,
  },
  'helpPage.rounding': { en: 'Which plan?', hr: 'Koji plan?', de: 'Welcher Plan?' },
  'helpPage.rounding.text': {
    en: `The best plan cuts exactly what was ordered, and never costs more than the other two. Kroj says so when it has proved that nothing is cheaper.
Rounding up may take a few more bars, and leaves surplus pieces.
Rounding down cuts the long runs first, and the missing pieces in a small leftover plan.`,
    hr: `Najbolji plan reže točno naručeno i nikad nije skuplji od druga dva. Kroj navodi kad je dokazao da jeftinijeg nema.
Zaokruživanje naviše može potrošiti koju šipku više i ostavlja višak komada.
Zaokruživanje naniže najprije reže velike serije, a komade koji nedostaju u malom dopunskom planu.`,
    de: `Der beste Plan sägt genau das Bestellte und kostet nie mehr als die beiden anderen. Kroj sagt es, wenn bewiesen ist, dass es keinen günstigeren gibt.
Aufrunden kann einige Stangen mehr brauchen und ergibt überzählige Stücke.
Abrunden sägt zuerst die großen Serien und die fehlenden Stücke in einem kleinen Ergänzungsplan.`,
  },
  'helpPage.saw': {
    en: 'Kerf, trim and offcuts',
    hr: 'Širina reza, obrez i ostaci',
    de: 'Schnittbreite, Anschnitt und Reststücke',
  },
  'helpPage.saw.text': {
    en: `Each material has its own saw settings, under Stock. The kerf is what one cut turns into sawdust.
A trim is taken off the end of a new bar, and includes its own cut. Offcuts are not trimmed again.
A remainder as long as the shortest offcut goes back to the rack. A shorter one is scrap.`,
    hr: `Svaki materijal ima svoje postavke pile, pod „Zaliha”. Širina reza je ono što jedan rez pretvori u piljevinu.
Obrez se skida s kraja nove šipke i uključuje vlastiti rez. Iskoristivi se ostaci ne obrezuju ponovno.
Ostatak dug barem kao najkraći iskoristivi vraća se u regal. Kraći je otpad.`,
    de: `Jedes Material hat unter „Lager“ eigene Sägewerte. Die Schnittbreite ist das, was ein Schnitt zerspant.
Der Anschnitt wird vom Ende einer neuen Stange genommen und enthält seinen eigenen Schnitt. Reststücke werden nicht erneut angeschnitten.
Ein Rest, der die Mindestlänge eines Reststücks erreicht, kommt zurück ins Regal. Ein kürzerer ist Abfall.`,
  },
  'helpPage.sheet': { en: 'The cut sheet', hr: 'Krojna lista', de: 'Der Schnittplan' },
  'helpPage.sheet.text': {
    en: `Bars that are cut alike stand as one layout, with their count. A part keeps its letter on every screen and sheet.
Print opens the sheet in your PDF viewer: print it from there. The paper can have another language than the screen.
A chosen plan never changes. If the order or the stock does, Kroj marks the plan as out of date.`,
    hr: `Jednako rezane šipke prikazane su kao jedna shema s brojem šipki. Dio zadržava svoje slovo na svakom zaslonu i listu.
Ispis otvara listu u pregledniku PDF-a: ispišite je odande. Papir može biti na drugom jeziku nego zaslon.
Odabrani se plan nikad ne mijenja. Promijeni li se nalog ili zaliha, Kroj ga označuje kao zastario.`,
    de: `Gleich gesägte Stangen stehen als ein Schnittmuster mit ihrer Anzahl. Ein Teil behält seinen Buchstaben auf jedem Bildschirm und Blatt.
Drucken öffnet das Blatt in Ihrem PDF-Betrachter: Drucken Sie es von dort. Das Papier kann eine andere Sprache haben als der Bildschirm.
Ein gewählter Plan ändert sich nie. Ändert sich der Auftrag oder das Lager, kennzeichnet Kroj ihn als veraltet.`,
  },
  'helpPage.rack': { en: 'Stock and the rack', hr: 'Zaliha i regal', de: 'Lager und Regal' },
  'helpPage.rack.text': {
    en: `Counting stock is optional. Without a count, Kroj takes as many bars as it needs.
Choosing a plan reserves its bars. Marking it as cut books them out, and its offcuts in; that can be undone.
“To buy”, under Stock, shows what the open orders need beyond the rack.`,
    hr: `Zalihu ne morate brojiti. Bez količine Kroj uzima onoliko šipki koliko treba.
Odabir plana rezervira njegove šipke. Kad ga označite kao izrezan, one se razdužuju, a ostaci zaprimaju; to se može poništiti.
Popis „Za nabavu” pokazuje što otvoreni nalozi trebaju povrh onoga u regalu.`,
    de: `Sie müssen das Lager nicht zählen. Ohne Bestand nimmt Kroj so viele Stangen wie nötig.
Die Wahl eines Plans reserviert seine Stangen. Als gesägt markiert, werden sie aus- und seine Reststücke eingebucht; das lässt sich rückgängig machen.
Die Einkaufsliste zeigt, was die offenen Aufträge über das Regal hinaus brauchen.`,
  },
  'helpPage.byHand': { en: 'Changing a plan', hr: 'Izmjena plana', de: 'Einen Plan ändern' },
  'helpPage.byHand.text': {
    en: `You can move pieces between bars by hand. Kroj lets nothing through that does not fit.
If a piece is spoiled at the saw, a recut plans just that piece again.`,
    hr: `Komade možete ručno premještati među šipkama. Kroj ne propušta ništa što ne stane.
Ako se komad pokvari na pili, ponovno rezanje planira samo taj komad.`,
    de: `Sie können Stücke von Hand zwischen Stangen verschieben. Kroj lässt nichts zu, was nicht passt.
Wird ein Stück an der Säge verschnitten, plant ein Nachschnitt nur dieses Stück neu.`,
  },
  'helpPage.data': { en: 'Your data', hr: 'Vaši podaci', de: 'Ihre Daten' },
  'helpPage.data.text': {
    en: `Settings shows where your data is, and its daily backups. Now and then, save a backup to another drive.
Several computers can share one data folder on a network drive, with the same version of Kroj on each. Never put it in a folder that a cloud service keeps in step.`,
    hr: `U Postavkama vidite gdje su vaši podaci i njihove dnevne kopije. Povremeno spremite kopiju na drugi pogon.
Više računala može dijeliti jednu mapu na mrežnom pogonu, uz istu inačicu Kroja na svakome. Nikad je ne stavljajte u mapu koju sinkronizira usluga u oblaku.`,
    de: `Die Einstellungen zeigen, wo Ihre Daten liegen, und die täglichen Sicherungen. Speichern Sie ab und zu eine Sicherung auf einem anderen Laufwerk.
Mehrere Computer können einen Datenordner auf einem Netzlaufwerk teilen, mit derselben Kroj-Version auf jedem. Legen Sie ihn nie in einen Ordner, den ein Cloud-Dienst abgleicht.`,
  },
  'helpPage.keys': { en: 'Keyboard', hr: 'Tipkovnica', de: 'Tastatur' },
  'helpPage.keys.text': {
    en: `In a table, the arrows, Tab and Enter move as in a spreadsheet, and Enter in the last row begins a new one.
Ctrl+C and Ctrl+V copy and paste blocks of cells. Ctrl+Z undoes, and Ctrl+Y redoes.
In the desktop program, Ctrl+N makes a new order, Ctrl+O imports, Ctrl+P prints and F1 opens this help. On a Mac, use ⌘ for Ctrl.`,
    hr: `U tablici strelice, Tab i Enter rade kao u proračunskoj tablici, a Enter u zadnjem retku otvara novi.
Ctrl+C i Ctrl+V kopiraju i lijepe blokove ćelija. Ctrl+Z poništava, a Ctrl+Y ponavlja.
U stolnom programu Ctrl+N otvara novi nalog, Ctrl+O uvozi, Ctrl+P ispisuje, a F1 otvara ovu pomoć. Na Macu umjesto Ctrl pritisnite ⌘.`,
    de: `In Tabellen wirken Pfeile, Tab und Eingabe wie in einer Tabellenkalkulation; Eingabe in der letzten Zeile beginnt eine neue.
Strg+C und Strg+V kopieren Zellblöcke und fügen sie ein. Strg+Z macht rückgängig, Strg+Y wiederholt.
Im Desktop-Programm legt Strg+N einen Auftrag an, Strg+O importiert, Strg+P druckt und F1 öffnet diese Hilfe. Auf dem Mac gilt ⌘ statt Strg.`,
  },
});
