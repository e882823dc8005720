# language: de
Funktionalität: DIN 45691 Abschnitt 5 – Der Pegel eines Vorhabens aus seinen Quellen

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und die Teilfläche "TF 2" mit dem Umriss (100; 0) (200; 0) (200; 100) (100; 100)
    Und das Vorhaben belegt die Teilfläche "TF 1"

  Regel: Der Beurteilungspegel wird nach der TA Lärm berechnet

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "WA" bei (50; 150)
      Und der Plan setzt tags für "IO 1" als Immissionskontingent 50; 50 dB fest
      Und der Plan setzt nachts für "IO 1" als Immissionskontingent 35; 35 dB fest
      Und der Plan schließt nichts aus

    # 100 m Abstand im Halbraum: 3 − 40 − 11 = −48 dB
    Szenariogrundriss: Eine Schallleistung von <LWA> dB
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von <LWA> dB(A)
      Und sie steht bei 50 m Ost und 50 m Nord in 2 m Höhe
      Dann beträgt der Pegel für das Kontingent nachts <Pegel> dB(A)
      Und lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und nennt die Herleitung für das Kontingent nachts "Gleichung G4"

      Beispiele:
        | LWA  | Pegel | Ergebnis      |
        | 83   | 35    | erfüllt       |
        | 83,1 | 35,1  | nicht erfüllt |

    Szenario: Ersatzmessungen gibt es hier nicht
      Angenommen in der Falldatei steht "ersatzmessungen: [{id: Z, laeq: 50}]"
      Dann wird der Fall zurückgewiesen mit "Ersatzmessungen wertet das Programm nur nach der TA Lärm aus"

    Szenario: Nachts zählt die lauteste Stunde, mit den Zuschlägen
      Angenommen eine Quelle "Stapler" mit 35 dB(A) am Immissionsort
      Und sie läuft täglich zwischen 22:00 und 06:00 Uhr für 6 Minuten
      Und sie hat einen Impulszuschlag von 6 dB
      Und sie hat einen Tonzuschlag von 3 dB
      Dann beträgt der Pegel für das Kontingent nachts 34 dB(A)
      Und gibt es für das Kontingent tags keine Prüfung

    # Eine Stunde von 16 sind −12,04 dB. Die Ruhezeit bringt 6 dB, also 53,96 dB; die zweite Stunde 47,96 dB.
    Szenario: Die Ruhezeit bekommt ihren Zuschlag
      Angenommen eine Quelle "Lkw" mit 60 dB(A) am Immissionsort
      Und sie läuft werktags von 06:00 bis 08:00 Uhr
      Dann beträgt der Pegel für das Kontingent tags 54,93 dB(A)
      Und lautet das Ergebnis für das Kontingent tags "nicht erfüllt"
      Und gibt es für das Kontingent tags einen Vorschlag mit "„Lkw“ läuft nicht mehr in den Ruhezeiten"

    Szenario: Die Behörde kann von ihm absehen
      Angenommen die Behörde sieht dort vom Ruhezeitenzuschlag ab
      Und eine Quelle "Lkw" mit 60 dB(A) am Immissionsort
      Und sie läuft werktags von 06:00 bis 07:00 Uhr
      Dann beträgt der Pegel für das Kontingent tags 47,96 dB(A)
      Und nennt der Entwurf der Nebenbestimmungen "Die Quelle „Lkw“ darf nur betrieben werden"

    Szenariogrundriss: Zu Tönen schweigt der Fall bei <Pegel> dB
      Angenommen eine Quelle "Lüfter" mit <Pegel> dB(A) am Immissionsort
      Und sie hat einen Impulszuschlag von 0 dB
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <einen> Vorbehalt mit "Zu Tönen sagt der Fall"

      Beispiele:
        | Pegel | einen  |
        | 32    | keinen |
        | 32,1  | einen  |

    Szenario: Eine Quelle ohne Pegel lässt die Prüfung offen
      Angenommen eine Quelle "Lüfter" mit 20 dB(A) am Immissionsort
      Und eine Quelle "Presse"
      Dann lautet das Ergebnis für das Kontingent nachts "offen"
      Und gibt es eine Rückfrage mit "Presse"

    Szenario: Eine Überwachungsmessung bekommt keinen Abschlag
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer Messung
      Und eine Quelle "Lüfter" mit 36 dB(A) am Immissionsort
      Dann lautet das Ergebnis für das Kontingent nachts "nicht erfüllt"
      Und muss der Pegel für das Kontingent nachts um 1 dB sinken

    Szenariogrundriss: Ein Gutachten nennt daneben <Angabe> dB
      Angenommen ein Beurteilungspegel von <Angabe> dB(A) nachts
      Und eine Quelle "Lüfter" mit 30 dB(A) am Immissionsort
      Und sie hat einen Tonzuschlag von 3 dB
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und nennt der Abgleich für das Kontingent nachts "<Abgleich>"

      Beispiele:
        | Angabe | Ergebnis | Abgleich                             |
        | 30     | erfüllt  | fehlt in der Angabe der Zuschlag für |
        | 35     | erfüllt  | über der Rechnung                    |
        | 35,1   | offen    | über der Rechnung                    |

    Szenario: Läuft keine Quelle, zählt der angegebene Pegel
      Angenommen ein Beurteilungspegel von 36 dB(A) nachts
      Und eine Quelle "Lkw" mit 30 dB(A) am Immissionsort
      Und sie läuft werktags von 08:00 bis 09:00 Uhr
      Dann lautet das Ergebnis für das Kontingent nachts "nicht erfüllt"
      Und gibt es einen Hinweis mit "Geprüft ist der angegebene"

    Szenariogrundriss: Verkehr der Art <Art>
      Angenommen eine Quelle "Lüfter" mit 30 dB(A) am Immissionsort
      Und eine Quelle "Lkw" mit 30 dB(A) am Immissionsort
      Und sie ist Verkehr der Art "<Art>"
      Dann beträgt der Pegel für das Kontingent nachts <Pegel> dB(A)

      Beispiele:
        | Art           | Pegel |
        | ein-ausfahrt  | 33,01 |
        | betriebsfremd | 30    |
        | oeffentlich   | 30    |

    Szenariogrundriss: Eine Quelle bei <Ost> m Ost
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 60 dB(A)
      Und sie steht bei <Ost> m Ost und 50 m Nord in 2 m Höhe
      Dann gibt es <einen> Vorbehalt mit "die nicht zum Vorhaben gehört"

      Beispiele:
        | Ost | einen  |
        | 100 | keinen |
        | 101 | einen  |

    Szenario: Für seltene Ereignisse gibt es keine Ausnahme
      Angenommen eine Quelle "Fest" mit 60 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Dann wird der Fall zurückgewiesen mit "keine Ausnahme für seltene Ereignisse"

    Szenario: Ohne Quellen wirkt keine Wand
      Angenommen eine 3 m hohe Wand entlang (0; 120) (100; 120)
      Dann wird der Fall zurückgewiesen mit "Kontingente hängen allein vom Abstand ab"

    Szenario: Die Suche nach Kontingenten lässt die Quellen weg
      Angenommen eine Quelle "Lüfter" mit 90 dB(A) am Immissionsort
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann ergibt die Gegenprobe "erfüllt"
      Und hat der Vorschlag einen Satz mit "„quellen“ gehört nicht zum neuen Plan"

  Regel: Der Ruhezeitenzuschlag braucht eine Gebietsart

    Szenario: In einem Sondergebiet bleibt der Tag offen
      Angenommen ein Immissionsort im Gebiet "SO" bei (50; 150)
      Und der Plan setzt tags für "IO 1" als Immissionskontingent 50; 50 dB fest
      Und der Plan setzt nachts für "IO 1" als Immissionskontingent 50; 50 dB fest
      Und eine Quelle "Lüfter" mit 49 dB(A) am Immissionsort
      Dann lautet das Ergebnis für das Kontingent tags "offen"
      Und lautet das Ergebnis für das Kontingent nachts "erfüllt"
      Und gibt es eine Rückfrage mit "von der der Ruhezeitenzuschlag abhängt"

  Regel: Ohne Summation müssen die Quellen jeder Teilfläche deren eigenes Kontingent einhalten

    Grundlage:
      Angenommen das Vorhaben belegt die Teilfläche "TF 2"
      Und der Plan schließt die Summation aus
      Und ein Immissionsort im Gebiet "WA" bei (150; 150)
      Und der Plan setzt nachts für "IO 1" als Immissionskontingent 38; 30 dB fest
      Und eine Quelle "Presse" mit 36 dB(A) am Immissionsort
      Und sie gehört zur Teilfläche "TF 1"
      Und sie läuft täglich von 22:00 bis 23:00 Uhr

    Szenariogrundriss: Die Koordinaten legen <LWA> dB auf TF 2, in einer anderen Stunde
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von <LWA> dB(A)
      Und sie steht bei 150 m Ost und 50 m Nord in 2 m Höhe
      Und sie läuft täglich von 02:00 bis 03:00 Uhr
      Dann beträgt der Pegel für das Kontingent nachts 36 dB(A)
      Und gibt es einen Hinweis mit "Die Quellen auf TF 1 verursachen in ihrer lautesten Zeit 36"
      Und lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"

      Beispiele:
        | LWA  | Ergebnis      |
        | 78   | erfüllt       |
        | 78,1 | nicht erfüllt |

    Szenario: Der Vorschlag trifft die Quelle der überschrittenen Teilfläche
      Angenommen eine Quelle "Lüfter" mit 33 dB(A) am Immissionsort
      Und sie gehört zur Teilfläche "TF 2"
      Und sie läuft täglich von 22:00 bis 23:00 Uhr
      Dann gibt es für das Kontingent nachts einen Vorschlag mit "„Lüfter“ wird um 3 dB leiser"
      Und gibt es für das Kontingent nachts keinen Vorschlag mit "Presse"

    Szenariogrundriss: Eine Quelle mit <Pegel> dB könnte auf beiden liegen
      Angenommen eine Quelle "Stapler" mit <Pegel> dB(A) am Immissionsort
      Und sie läuft täglich von 22:00 bis 23:00 Uhr
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und gibt es <eine> Rückfrage mit "Auf welcher Teilfläche liegt die Quelle „Stapler“"
      Und gibt es einen Hinweis mit "wenn alles mitzählt, was dort liegen könnte"

      Beispiele:
        | Pegel | Ergebnis      | eine  |
        | 30    | erfüllt       | keine |
        | 30,1  | offen         | eine  |
        | 36    | nicht erfüllt | keine |

    # Zu 38 dB fehlen der Presse 33,7 dB. Kämen sie von TF 2, wäre dessen Kontingent überschritten.
    Szenario: Was ein höherer angegebener Pegel mehr enthält, könnte von jeder Teilfläche kommen
      Angenommen ein Beurteilungspegel von 38 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "offen"

    Szenario: Die genannte Teilfläche muss zu den Koordinaten passen
      Angenommen eine Fahrstrecke entlang (50; 50) (150; 50) in 1 m Höhe mit 60 dB(A) je Meter
      Und sie gehört zur Teilfläche "TF 1"
      Dann wird der Fall zurückgewiesen mit "teilen Sie die Quelle an der Grenze"

    Szenario: Sie muss zum Vorhaben gehören
      Angenommen sie gehört zur Teilfläche "TF 3"
      Dann wird der Fall zurückgewiesen mit "Möglich sind: TF 1, TF 2"

    Szenario: Pegel je Teilfläche neben den Quellen wären doppelt
      Angenommen die Quellen auf "TF 1" verursachen dort 30 dB(A) nachts
      Dann wird der Fall zurückgewiesen mit "folgen aus den Quellen"
