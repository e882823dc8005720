# language: de
Funktionalität: Was eine Überschreitung behebt
  Jeder Vorschlag ist die kleinste Änderung seiner Art, mit der die Prüfung nach denselben Regeln besteht.

  Regel: TA Lärm – leiser, kürzer, nicht in den Ruhezeiten oder nachts gar nicht

    Grundlage:
      Angenommen eine Prüfung nach "TA Lärm"
      Und die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"

    Szenario: 46 und 36 dB(A) ergeben 46,4; neben dem Lüfter bleiben dem Lkw bis 40,5 dB(A) noch 38,6
      Angenommen keine Vorbelastung
      Und eine Quelle "Lüfter" mit 36 dB(A) am Immissionsort
      Und eine Quelle "Lkw" mit 46 dB(A) am Immissionsort
      Und sie läuft täglich von 5 bis 6 Uhr
      Dann muss der Pegel nachts um 6 dB sinken
      Und nennt die Minderung nachts "„Lkw“ mit 90,9 % und „Lüfter“ mit 9,1 %"
      Und gibt es nachts einen Vorschlag mit "„Lkw“ wird um 8 dB leiser. Damit ist der ganze Fall erfüllt."
      Und gibt es nachts einen Vorschlag mit "höchstens 10 min je volle Stunde statt bis zu 1 h"
      Und gibt es nachts einen Vorschlag mit "„Lkw“ läuft nachts nicht mehr"
      Und gibt es nachts einen Vorschlag mit "insgesamt um 6 dB leiser"
      Und gibt es nachts keinen Vorschlag mit "„Lüfter“"

    Szenario: Ohne den Lkw am Morgen wäre die Stunde des Staplers die lauteste
      Angenommen keine Vorbelastung
      Und eine Quelle "Lkw" mit 46 dB(A) am Immissionsort
      Und sie läuft täglich von 5 bis 6 Uhr
      Und eine Quelle "Stapler" mit 43 dB(A) am Immissionsort
      Und sie läuft täglich von 22 bis 23 Uhr
      Dann gibt es nachts keinen Vorschlag mit "„Lkw“"
      Und nennt die Minderung nachts "Keine Änderung an einer einzelnen Quelle genügt"
      Und gibt es nachts einen Vorschlag mit "insgesamt um 6 dB leiser"

    Szenario: 55 dB(A) von 6 bis 20 Uhr ergeben mit dem Zuschlag 55,3; bei 56 dB(A) hilft es, um 7 Uhr zu beginnen
      Angenommen keine Vorbelastung
      Und eine Quelle "Säge" mit 56 dB(A) am Immissionsort
      Und sie läuft werktags von 6 bis 20 Uhr
      Dann muss der Pegel tags um 1 dB sinken
      Und gibt es tags einen Vorschlag mit "„Säge“ läuft nicht mehr in den Ruhezeiten"
      Und gibt es tags einen Vorschlag mit "höchstens 11 h 15 min am Tag statt bis zu 14 h"

    Szenariogrundriss: Von 44 dB(A) müssen bei einer Vorbelastung von <Vorbelastung> dB(A) <Bedarf> dB weg (<Weg>)
      Angenommen ein Beurteilungspegel von 44 dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann muss der Pegel nachts um <Bedarf> dB sinken
      Und gibt es nachts <Auflage> Vorschlag mit "nur mit Auflagen"

      Beispiele:
        | Vorbelastung | Bedarf | Auflage | Weg                           |
        | 20           | 4      | keinen  | Richtwert eingehalten         |
        | 38           | 6      | einen   | Gesamtbelastung 1 dB darüber  |
        | 50           | 10     | keinen  | Beitrag nicht mehr relevant   |

    Szenario: Ist die Vorbelastung unbekannt, besteht erst der irrelevante Beitrag
      Angenommen ein Beurteilungspegel von 44 dB(A) nachts
      Dann muss der Pegel nachts um 10 dB sinken

    Szenario: Der Messabschlag zählt mit
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer Messung
      Und keine Vorbelastung
      Und ein Beurteilungspegel von 48 dB(A) nachts
      Dann muss der Pegel nachts um 5 dB sinken

    Szenario: Gegen eine Spitze hilft kein kürzerer Betrieb, und was für den Mittelwert genügt, genügt nicht für sie
      Angenommen keine Vorbelastung
      Und eine Quelle "Lkw" mit 42 dB(A) am Immissionsort
      Und sie hat einen Spitzenpegel von 67 dB(A)
      Dann gibt es für die Spitze nachts einen Vorschlag mit "um 7 dB leiser. Damit ist der ganze Fall erfüllt."
      Und gibt es für die Spitze nachts keinen Vorschlag mit "höchstens"
      Und gibt es nachts einen Vorschlag mit "um 2 dB leiser. Für den ganzen Fall genügt das allein nicht."

    Szenario: Eine Aufzeichnung kennt nur die Anlage als Ganzes
      Angenommen keine Vorbelastung
      Und dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 43 dB(A)
      Dann gibt es nachts einen Vorschlag mit "Die Anlage wird insgesamt um 3 dB leiser"

    Szenario: Solange der Pegel einer Quelle fehlt, gibt es keinen Vorschlag
      Angenommen keine Vorbelastung
      Und eine Quelle "Lkw" mit 46 dB(A) am Immissionsort
      Und eine Quelle "Presse"
      Dann nennt die Minderung nachts "Solange Angaben zum Pegel fehlen"
      Und gibt es nachts keinen Vorschlag mit "leiser"

    Szenario: Fehlt nur die Vorbelastung, ist nichts überschritten
      Angenommen ein Beurteilungspegel von 38 dB(A) nachts
      Dann gibt es nachts weder Reserve noch Minderung

  Regel: Die anderen Regelwerke

    Szenario: Sport – 56 dB(A) in der Ruhezeit am Morgen halten 50,5 dB(A) für 28 % ihrer 120 Minuten ein
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung
      Und eine Quelle "Tennis" mit 56 dB(A) am Immissionsort
      Und sie läuft werktags von 6 bis 12 Uhr
      Dann gibt es morgens einen Vorschlag mit "um 6 dB leiser"
      Und gibt es morgens einen Vorschlag mit "höchstens 30 min am Tag statt bis zu 2 h"
      Und gibt es morgens einen Vorschlag mit "läuft in der Ruhezeit am Morgen nicht mehr"

    Szenariogrundriss: Baulärm – kürzere Arbeit zählt in den Stufen der Zeitkorrektur (<Pegel> dB(A))
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "WA"
      Und eine Maschine "Bagger" mit einem Wirkpegel von <Pegel> dB(A)
      Und sie arbeitet tags 10 Stunden
      Dann muss der Pegel tags um <Bedarf> dB sinken
      Und gibt es tags <Vorschlag> Vorschlag mit "<Dauer>"

      Beispiele:
        | Pegel | Bedarf | Vorschlag | Dauer                |
        | 60    | 5      | einen     | höchstens 8 h statt  |
        | 61    | 6      | einen     | höchstens 2 h 30 min |
        | 66    | 11     | keinen    | höchstens            |

    Szenario: Verkehr – der Pegel wird aufgerundet
      Angenommen eine Prüfung nach "16. BImSchV"
      Und das Vorhaben "Neubau" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 61,2 dB(A) tags
      Dann gibt es tags einen Vorschlag mit "Der Verkehrslärm wird insgesamt um 3 dB leiser"

    Szenario: Baumaschine
      Angenommen eine Prüfung nach "Baumaschinen"
      Und eine Maschine der Art "Radlader"
      Und sie leistet 80 kW
      Und sie ist seit dem 01.01.2026 in Betrieb
      Und der Vorgang "Standlauf" mit einem Emissionspegel von 86 dB(A)
      Dann beträgt der Richtwert beim Vorgang "Standlauf" 82 dB(A)
      Und gibt es beim Vorgang "Standlauf" einen Vorschlag mit "Die Maschine wird um 4 dB leiser"

    Szenario: Bebauungsplan – 60 dB ergeben 41,16 dB(A) bei einem Planwert von 40 dB(A)
      Angenommen eine Prüfung nach "DIN 45691"
      Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und keine Vorbelastung
      Dann muss der Pegel für den Planwert nachts um 1,2 dB sinken
      Und gibt es für den Planwert nachts einen Vorschlag mit "Das Kontingent von „TF 1“ sinkt nachts um 2 dB"

    Szenario: Vorhaben – 43 dB(A) bei einem Kontingent von 41,2 dB(A)
      Angenommen eine Prüfung nach "DIN 45691"
      Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 43 dB(A) nachts
      Dann gibt es für das Kontingent nachts einen Vorschlag mit "Das Vorhaben wird nachts insgesamt um 1,8 dB leiser"
