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
Everything saves itself. A value that cannot be read stays in its cell, with a note on how to correct it.
An angle is in degrees off square: 0 is a square cut. A mitred part is measured from long point to long point.
A length or a quantity can be arithmetic, such as 860+30. A product with variables can use them too: W - 40.`,
    hr: `Sam broj vrijedi u jedinici naloga. Duljina može imati i svoju jedinicu: 120 cm, 1,2 m, 47 1/4″.
Sve se sprema samo. Vrijednost koju nije moguće pročitati ostaje u ćeliji, uz uputu kako je ispraviti.
Kut je otklon od ravnog reza u stupnjevima: 0 je ravan rez. Koso rezan dio mjeri se od vrha do vrha.
Duljina ili količina može biti račun, npr. 860+30. Proizvod s varijablama može koristiti i njih: W - 40.`,
    de: `Eine bloße Zahl gilt in der Einheit des Auftrags. Eine Länge kann auch ihre eigene nennen: 120 cm, 1,2 m, 47 1/4″.
Alles speichert sich selbst. Ein unlesbarer Wert bleibt in seiner Zelle stehen, mit einem Hinweis zur Korrektur.
Ein Winkel ist die Abweichung vom geraden Schnitt in Grad: 0 ist gerade. Ein Teil mit Gehrung wird von Spitze zu Spitze gemessen.
Eine Länge oder Anzahl kann eine Rechnung sein, etwa 860+30. Ein Produkt mit Variablen kann auch diese verwenden: B - 40.`,
  },
  'helpPage.lists': {
    en: 'Part lists and products',
    hr: 'Popisi dijelova i proizvodi',
    de: 'Teilelisten und Produkte',
  },
  'helpPage.lists.text': {
    en: `Kroj reads lists from Excel, CSV and CAD programs, and shows what it has understood before it adds anything.
Keep the parts of what you make often under Products. An order then only says how many.
An order keeps its own copy of a product. If the product changes, the order says so and offers “Update from product”.`,
    hr: `Kroj čita popise iz Excela, CSV-a i CAD programa te prije dodavanja pokazuje što je razumio.
Dijelove onoga što često izrađujete čuvajte pod „Proizvodi”. U nalogu tada navodite samo količinu.
Nalog čuva svoju kopiju proizvoda. Ako se proizvod izmijeni, nalog to javlja i nudi „Ažuriraj prema proizvodu”.`,
    de: `Kroj liest Listen aus Excel, CSV und CAD-Programmen und zeigt vor dem Übernehmen, was es verstanden hat.
Hinterlegen Sie die Teile von häufig Gebautem unter „Produkte“. Im Auftrag steht dann nur noch die Anzahl.
Ein Auftrag behält seine Kopie des Produkts. Ändert es sich, zeigt er das an und bietet „Aus Produkt aktualisieren“.`,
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
    en: `Bars that are cut alike are shown as one layout, with their count. A part keeps its letter on every screen and sheet.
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
    en: `“Materials and rack” holds each material’s bars, offcuts and surplus parts. Counting is optional: without a count, Kroj takes as many bars as it needs.
Choosing a plan reserves its bars. Marking it as cut books them out, and its offcuts in.
A plan uses an offcut where that lowers the price or, with the rack first, what must be bought. Otherwise the offcut stays on the rack.
“Stock movements” lists every delivery, cut and correction.`,
    hr: `„Materijali i regal” sadrži šipke, iskoristive ostatke i višak svakog materijala. Brojiti ne morate: bez količine Kroj uzima onoliko šipki koliko treba.
Odabir plana rezervira njegove šipke. Kad ga označite kao izrezan, one se razdužuju, a ostaci zaprimaju.
Plan troši ostatak kad to snižava cijenu ili, ako se najprije troši regal, smanjuje nabavu. Inače ostatak ostaje u regalu.
„Promet zalihe” navodi svaku isporuku, rezanje i ispravak.`,
    de: `„Materialien und Regal“ enthält Stangen, Reststücke und Überschuss jedes Materials. Zählen müssen Sie nicht: Ohne Bestand nimmt Kroj so viele Stangen wie nötig.
Die Wahl eines Plans reserviert seine Stangen. Als gesägt markiert, werden sie aus- und seine Reststücke eingebucht.
Ein Plan nutzt ein Reststück, wenn das den Preis senkt oder, bei „Regal zuerst“, den Einkauf. Sonst bleibt es im Regal.
„Lagerbewegungen“ listet jede Lieferung, jeden Zuschnitt und jede Korrektur.`,
  },
  'helpPage.byHand': { en: 'Changing a plan', hr: 'Izmjena plana', de: 'Einen Plan ändern' },
  'helpPage.byHand.text': {
    en: `“Edit by hand”, in the Rounding step or on the Layouts tab, lets you drag pieces between bars. Kroj refuses what does not fit.
The tray holds the pieces that are on no bar. Lock the layouts that you like, and “Plan the rest again” plans the others.
A plan that is partly cut, or whose parts, saw settings or stock have changed, must be planned again first.`,
    hr: `„Uredi ručno”, u koraku Zaokruživanje ili na kartici Sheme, omogućuje povlačenje komada među šipkama. Kroj odbija ono što ne stane.
U ladici su komadi koji nisu ni na jednoj šipki. Zaključajte sheme koje vam odgovaraju, a „Ponovno isplaniraj ostalo” planira preostale.
Plan koji je djelomično izrezan, ili su mu se promijenili dijelovi, postavke pile ili zaliha, najprije treba ponovno isplanirati.`,
    de: `Mit „Von Hand bearbeiten“, im Schritt Rundung oder im Reiter Schnittmuster, ziehen Sie Stücke zwischen Stangen. Was nicht passt, lehnt Kroj ab.
In der Ablage liegen Stücke ohne Stange. Sperren Sie gute Schnittmuster; „Übriges neu planen“ plant die anderen.
Ist ein Plan teils gesägt, oder haben sich Teile, Sägewerte oder Lager geändert, muss er erst neu geplant werden.`,
  },
  'helpPage.data': { en: 'Your data', hr: 'Vaši podaci', de: 'Ihre Daten' },
  'helpPage.data.text': {
    en: `Settings shows where your data is, and its daily backups. Now and then, save a backup to another drive.
Several computers can share one data folder on a network drive, with the same version of Kroj on each. Never put it in a folder that a cloud service synchronises.`,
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
  'helpPage.search': { en: 'Search the help', hr: 'Pretraži pomoć', de: 'Hilfe durchsuchen' },
  'helpPage.orders': { en: 'Orders', hr: 'Nalozi', de: 'Aufträge' },
  'helpPage.orders.text': {
    en: `The list shows each order’s status, its material cost, and how many bars must still be bought for it.
The search looks in the number, name, customer, note, parts and materials. It tells you when the archive has matches too.
The “…” menu repeats, archives, cancels or deletes an order.
Tick several orders and choose “Plan together” to cut them from the same bars.
“Save as a file…” in an order’s menu packs it with its materials and plan. Drop that file on Kroj on another computer.`,
    hr: `Popis za svaki nalog pokazuje status, trošak materijala i koliko šipki još treba kupiti.
Pretražuju se broj, naziv, kupac, napomena, dijelovi i materijali. Kroj javlja kad rezultata ima i u arhivi.
U izborniku „…” nalog možete ponoviti, arhivirati, otkazati ili izbrisati.
Označite više naloga i odaberite „Planiraj zajedno” da ih izrežete iz istih šipki.
„Spremi kao datoteku…” u izborniku naloga sprema ga s materijalima i planom. Tu datoteku ispustite u Kroj na drugom računalu.`,
    de: `Die Liste zeigt für jeden Auftrag den Status, die Materialkosten und wie viele Stangen noch zu kaufen sind.
Gesucht wird in Nummer, Name, Kunde, Notiz, Teilen und Materialien. Kroj sagt es, wenn es auch im Archiv Treffer gibt.
Im Menü „…“ können Sie einen Auftrag wiederholen, archivieren, stornieren oder löschen.
Haken Sie mehrere Aufträge an und wählen Sie „Gemeinsam planen“, um sie aus denselben Stangen zu sägen.
„Als Datei speichern…“ im Menü eines Auftrags packt ihn mit Materialien und Plan ein. Ziehen Sie die Datei auf einem anderen Computer auf Kroj.`,
  },
  'helpPage.labels': { en: 'Labels and exports', hr: 'Naljepnice i izvoz', de: 'Etiketten und Export' },
  'helpPage.labels.text': {
    en: `“Labels…”, beside Print, makes labels for each piece or bundle, and for the offcuts to keep. Print them at actual size.
“Start at label” skips the labels that are gone from a used sheet.
CSV and Excel save the cut list as a table. Export, above an order’s parts, saves those parts with its products.`,
    hr: `„Naljepnice…”, pokraj gumba za ispis, izrađuje naljepnice za svaki komad ili snop te za iskoristive ostatke. Ispisujte ih u stvarnoj veličini.
„Počni od naljepnice” preskače naljepnice kojih na načetom arku više nema.
CSV i Excel spremaju popis rezanja kao tablicu. Izvoz iznad dijelova naloga sprema te dijelove zajedno s proizvodima.`,
    de: `„Etiketten…“ neben „Drucken“ erstellt Etiketten je Stück oder Bund und für Reststücke. Drucken Sie sie in Originalgröße.
„Beginnen bei Etikett“ überspringt, was auf einem angebrochenen Bogen fehlt.
CSV und Excel speichern die Schnittliste als Tabelle. Der Export über den Teilen eines Auftrags speichert diese samt Produkten.`,
  },
  'helpPage.cutting': { en: 'Cutting and cost', hr: 'Rezanje i trošak', de: 'Zuschnitt und Kosten' },
  'helpPage.cutting.text': {
    en: `On this tab of the cut sheet, mark what has been cut: the whole plan, one material or single layouts. A mistake can be undone.
If a piece is spoiled at the saw, a recut plans just that piece again.
The material cost is what the order has used up, scrap included. Offcuts and surplus that go back to the rack are not charged to it.`,
    hr: `Na ovoj kartici krojne liste označite što je izrezano: cijeli plan, jedan materijal ili pojedine sheme. Pogreška se može poništiti.
Ako se komad pokvari na pili, ponovno rezanje planira samo taj komad.
Trošak materijala je ono što je nalog potrošio, uključujući otpad. Ostaci i višak koji se vraćaju u regal ne terete ga.`,
    de: `In diesem Reiter des Schnittplans markieren Sie, was gesägt ist: den ganzen Plan, ein Material oder einzelne Schnittmuster. Ein Irrtum lässt sich rückgängig machen.
Wird ein Stück verschnitten, plant ein Nachschnitt nur dieses Stück neu.
Die Materialkosten sind das, was der Auftrag verbraucht hat, samt Abfall. Reststücke und Überschuss, die ins Regal gehen, zählen nicht dazu.`,
  },
  'helpPage.buying': { en: 'Buying bars', hr: 'Nabava šipki', de: 'Stangen einkaufen' },
  'helpPage.buying.text': {
    en: `“To buy”, under Stock, shows what the open orders need beyond the rack. Book a delivery when the bars arrive.
“Which length to buy?” plans your orders with a supplier’s lengths and prices, and compares the cost. It changes nothing in your stock.
Type a price as your supplier gives it: 21.50, 4.20/m, 1.30/kg, 12/m2 or 850/m3. “What will it cost?” then prices an order or a product without reserving anything.
A stock row’s menu takes its supplier and least stock. “To buy” makes a purchase order for each supplier. Mark it as ordered, so that nothing is ordered twice.
“Value and stocktake” shows what the stock is worth on any day, prints a count sheet, and books the counts.`,
    hr: `„Za nabavu”, pod „Zaliha”, pokazuje što otvoreni nalozi trebaju povrh onoga u regalu. Kad šipke stignu, proknjižite isporuku.
„Koju duljinu kupiti?” planira vaše naloge s duljinama i cijenama dobavljača i uspoređuje trošak. Zaliha se pritom ne mijenja.
Cijenu upišite kako je daje dobavljač: 21,50 ili 4,20/m, 1,30/kg, 12/m2, 850/m3. „Koliko će stajati?” tada daje trošak naloga ili proizvoda bez ikakve rezervacije.
U izborniku retka zalihe upisuju se dobavljač i najmanja zaliha. Popis za nabavu izrađuje narudžbenicu za svakog dobavljača. Označite je kao naručenu da se ništa ne naruči dvaput.
„Vrijednost i inventura” pokazuje vrijednost zalihe na bilo koji dan, ispisuje inventurnu listu i knjiži izbrojeno.`,
    de: `Die „Einkaufsliste“ unter „Lager“ zeigt, was die offenen Aufträge über das Regal hinaus brauchen. Buchen Sie die Lieferung, wenn die Stangen kommen.
„Welche Länge kaufen?“ plant Ihre Aufträge mit den Längen und Preisen eines Lieferanten und vergleicht die Kosten. Am Lager ändert das nichts.
Geben Sie Preise so ein, wie der Lieferant sie nennt: 21,50 oder 4,20/m, 1,30/kg, 12/m2, 850/m3. „Was kostet es?“ kalkuliert dann einen Auftrag oder ein Produkt, ohne etwas zu reservieren.
Im Menü einer Bestandszeile stehen Lieferant und Mindestbestand. Die Einkaufsliste erstellt für jeden Lieferanten eine Bestellung. Markieren Sie sie als bestellt, damit nichts doppelt bestellt wird.
„Wert und Inventur“ zeigt den Lagerwert an jedem Tag, druckt eine Zählliste und bucht die Zählung.`,
  },
  'helpPage.reports': { en: 'Reports', hr: 'Izvještaji', de: 'Berichte' },
  'helpPage.reports.text': {
    en: `Reports show the bars used, the material cost, the scrap and the yield for each month and material.
The yield is the share of the material that became ordered parts. Costs need prices under Stock.`,
    hr: `Izvještaji pokazuju potrošene šipke, trošak materijala, otpad i iskorištenje po mjesecima i materijalima.
Iskorištenje je udio materijala od kojeg su nastali naručeni dijelovi. Za troškove trebaju cijene pod „Zaliha”.`,
    de: `Die Berichte zeigen verbrauchte Stangen, Materialkosten, Abfall und Ausbeute je Monat und Material.
Die Ausbeute ist der Anteil des Materials, aus dem bestellte Teile wurden. Für Kosten braucht es Preise unter „Lager“.`,
  },
  'helpPage.settings': { en: 'Settings', hr: 'Postavke', de: 'Einstellungen' },
  'helpPage.settings.text': {
    en: `Choose the language, the currency and the unit of length. Changing the unit changes no length, and changing the currency converts no price.
The workshop’s name and logo are printed on every cut sheet.
If Excel shows a CSV file in one column, choose another separator.`,
    hr: `Odaberite jezik, valutu i jedinicu duljine. Promjena jedinice ne mijenja duljine, a promjena valute ne preračunava cijene.
Naziv i logotip radionice ispisuju se na svakoj krojnoj listi.
Ako Excel CSV datoteku prikazuje u jednom stupcu, odaberite drugi razdjelnik.`,
    de: `Wählen Sie Sprache, Währung und Längeneinheit. Eine andere Einheit ändert keine Länge, eine andere Währung rechnet keinen Preis um.
Name und Logo der Werkstatt stehen auf jedem Schnittplan.
Zeigt Excel eine CSV-Datei in einer Spalte, wählen Sie ein anderes Trennzeichen.`,
  },
  'helpPage.panels': { en: 'Panels and edging', hr: 'Ploče i rubne trake', de: 'Platten und Kanten' },
  'helpPage.day': { en: 'The day at the saw', hr: 'Dan na pili', de: 'Der Tag an der Säge' },
  'helpPage.panels.text': {
    en: `Type a new material’s name in the table of parts, and choose “It comes in sheets”. The table then has columns for width, grain and four edges.
Enter finished sizes. Kroj takes the edging off, and shows the size that the saw cuts.
In an edge’s cell, type an edging’s name, or x for the last one used; xxxx bands all four edges.`,
    hr: `U tablicu dijelova upišite naziv novog materijala i odaberite „Dolazi u pločama”. Tablica tada ima stupce za širinu, god i četiri ruba.
Upisujte gotove mjere. Kroj oduzima rubnu traku i prikazuje mjeru koju pila reže.
U ćeliju ruba upišite naziv trake ili x za zadnju korištenu; xxxx kantira sva četiri ruba.`,
    de: `Tippen Sie in der Teiletabelle den Namen eines neuen Materials und wählen Sie „Es kommt in Platten“. Die Tabelle hat dann Spalten für Breite, Maserung und vier Kanten.
Geben Sie Fertigmaße ein. Kroj zieht die Kanten ab und zeigt das Maß, das gesägt wird.
Tippen Sie in eine Kantenzelle den Namen der Kante oder x für die zuletzt benutzte; xxxx belegt alle vier Seiten.`,
  },
  'helpPage.day.text': {
    en: `“Saw” lists what is planned and not yet cut, by due date, and what still waits for material. Print prints all ticked cut sheets at once.
“Book” opens a plan, to mark it or some of its layouts as cut.
Scan or type a QR text there, or in the search under Orders, to open its order, layout or offcut.`,
    hr: `„Pila” prikazuje što je planirano, a još nije izrezano, po rokovima, i što još čeka materijal. Ispis odjednom ispisuje sve označene krojne liste.
„Knjiži” otvara plan da ga cijelog ili po shemama označite kao izrezan.
Ondje ili u pretrazi naloga skenirajte ili upišite QR tekst da otvorite njegov nalog, shemu ili ostatak.`,
    de: `„Säge“ zeigt nach Termin, was geplant und noch nicht gesägt ist, und was noch auf Material wartet. Drucken druckt alle angehakten Schnittpläne auf einmal.
„Buchen“ öffnet einen Plan, um ihn oder einzelne Schnittmuster als gesägt zu markieren.
Scannen oder tippen Sie dort oder in der Auftragssuche einen QR-Text, um seinen Auftrag, sein Schnittmuster oder sein Reststück zu öffnen.`,
  },
});
