# language: de
Funktionalität: DIN 45691 – Kontingente suchen und ihre Festsetzung entwerfen
  Die Flächen und Orte sind die des Anhangs C. Was nicht dort steht, stammt aus dem Durchprobieren aller Kombinationen.

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (1100; 1100) (1200; 1100) (1200; 1200) (1100; 1200)
    Und die Teilfläche "TF 2" mit dem Umriss (1220; 1100) (1300; 1100) (1320; 1200) (1220; 1200)
    Und die Teilfläche "TF 3" mit dem Umriss (1220; 1220) (1320; 1220) (1340; 1300) (1220; 1300)
    Und die Teilfläche "TF 4" mit dem Umriss (1100; 1220) (1200; 1220) (1200; 1300) (1100; 1300)
    Und ein Immissionsort im Gebiet "WA" bei (1334; 1154)
    Und ein Immissionsort im Gebiet "WA" bei (1355; 1255)
    Und ein Immissionsort im Gebiet "WA" bei (1280; 1324)
    Und ein Immissionsort im Gebiet "WA" bei (975; 1255)
    Und ein Immissionsort im Gebiet "MI" bei (1075; 1150)

  Regel: Abschnitt 4.5 – Die Kontingente sind ganze dB und halten alle Planwerte ein

    Szenario: Gleichmäßig ergibt sich Tabelle C.4
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann lauten die Kontingente nachts 48; 45; 45; 47 dB
      Und lauten die Kontingente tags 63; 60; 60; 62 dB
      Und beträgt die Schallleistung des Plangebiets nachts 92,03 dB
      Und ergibt die Gegenprobe "erfüllt"

    Szenario: Die größte Summe geht zulasten einer Fläche
      Wenn die Kontingente mit dem Ziel Summe gesucht werden
      Dann lauten die Kontingente nachts 51; 43; 35; 53 dB
      Und beträgt die Schallleistung des Plangebiets nachts 94,86 dB

    Szenariogrundriss: Die Vorgabe von <von> bis <bis> dB für <Fläche> wird eingehalten
      Angenommen "<Fläche>" soll nachts <von> bis <bis> dB bekommen
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann lauten die Kontingente nachts <Kontingente> dB

      Beispiele:
        | Fläche | von | bis | Kontingente    |
        | TF 2   | 46  | 50  | 44; 46; 44; 44 |
        | TF 1   | 40  | 44  | 44; 45; 45; 49 |

    Szenariogrundriss: Ohne Lösung nennt die Gegenprobe den Grund
      Angenommen <Umstand>
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann ergibt die Gegenprobe "<Ergebnis>"
      Und hat der Vorschlag keinen Satz mit "nur zulässig"

      Beispiele:
        | Umstand                                         | Ergebnis      |
        | "TF 2" soll nachts 48 bis 50 dB bekommen        | nicht erfüllt |
        | eine Vorbelastung von 45 dB(A) nachts           | nicht erfüllt |
        | ein Immissionsort im Gebiet "SO" bei (900; 900) | offen         |
        | ein Immissionsort im Gebiet "WA"                | offen         |

    Szenario: Kontingente und Vorhaben im Fall bleiben außer Betracht
      Angenommen der Plan setzt nachts als Emissionskontingent 70; 70; 70; 70 dB fest
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann lauten die Kontingente nachts 48; 45; 45; 47 dB
      Und hat der Vorschlag einen Satz mit "„beurteilungspegel“ gehört nicht zum neuen Plan"

  Regel: Anhang A.2 – Ein Sektor bekommt die abgerundete Reserve seines knappsten Orts

    Szenario: Die Sektoren aus Bild C.2 bekommen 5 und 3 dB, ein ausgeschöpfter und ein leerer nichts
      Angenommen der Bezugspunkt der Sektoren liegt bei (1300; 1205)
      Und der Sektor "A" von 270° bis 289°
      Und der Sektor "B" von 240° bis 270°
      Und der Sektor "C" von 330° bis 180°
      Und der Sektor "D" von 180° bis 240°
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann lauten die Zusatzkontingente nachts 5; 3; 0; 0 dB
      Und ergibt die Gegenprobe "erfüllt"
      Und hat der Vorschlag einen Satz mit "Im Sektor D liegt kein Immissionsort"
      Und hat der Vorschlag einen Satz mit "Richtungssektor"

  Regel: Abschnitt 4.6 – Der Entwurf nennt, was der Plan ausschließt

    Szenariogrundriss: Der Ausschluss der <was> steht im Entwurf
      Angenommen der Plan schließt die <was> aus
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann hat der Vorschlag einen Satz mit "nur zulässig"
      Und hat der Vorschlag einen Satz mit "<genannt>"
      Und hat der Vorschlag keinen Satz mit "<nicht genannt>"
      Und hat der Vorschlag keinen Satz mit "Richtungssektor"

      Beispiele:
        | was            | genannt        | nicht genannt  |
        | Summation      | nicht summiert | Relevanzgrenze |
        | Relevanzgrenze | Relevanzgrenze | nicht summiert |

  Regel: Der Entwurf nennt erst die Kontingente, dann den Nachweis, dann die Ausschlüsse

    Szenario: Ein Plan mit Sektoren und beiden Ausschlüssen
      Angenommen der Plan schließt die Summation aus
      Und der Plan schließt die Relevanzgrenze aus
      Und der Bezugspunkt der Sektoren liegt bei (1210; 1210)
      Und der Sektor "A" von 270° bis 330°
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann nennt der 1. Absatz der Festsetzung "nur zulässig"
      Und nennt der 2. Absatz der Festsetzung "Richtungssektor"
      Und nennt der 3. Absatz der Festsetzung "Nachweis"
      Und nennt der 4. Absatz der Festsetzung "nicht summiert"
      Und nennt der 5. Absatz der Festsetzung "Relevanzgrenze"
