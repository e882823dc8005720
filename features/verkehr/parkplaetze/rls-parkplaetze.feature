# language: de
Funktionalität: RLS-19 und RLS-90 – Öffentliche Parkplätze
  Die Pegel stammen aus einer eigenen Rechnung: Von diesem Umriss kommen am Immissionsort 44,15 dB weniger an, als er abstrahlt.

  Regel: Die Schallleistung ist 63 dB(A) für eine Bewegung je Stunde, dazu der Zuschlag für die Fahrzeuge

    Grundlage:
      Angenommen eine Prüfung nach "16. BImSchV"
      Und das Vorhaben "Neubau" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und er liegt bei 40 m Ost und 75 m Nord in 5,6 m Höhe

    Szenariogrundriss: 100 Bewegungen je Stunde von <Art>
      Angenommen ein öffentlicher Parkplatz mit 200 Plätzen für "<Art>" auf (0; 0) (100; 0) (100; 50) (0; 50)
      Und tags gibt es dort 0,5 Bewegungen je Platz und Stunde
      Dann strahlt der Parkplatz tags <Leistung> dB(A) ab
      Und beträgt der Pegel tags etwa <Pegel> dB(A)
      Und lautet das Ergebnis nachts "offen"
      Und gibt es eine Rückfrage mit "Bewegungen je Stellplatz und Stunde nachts"
      Und gibt es eine Annahme mit "Parkplätze stammen aus zweiter Hand"

      Beispiele:
        | Art      | Leistung | Pegel |
        | Pkw      | 83       | 38,85 |
        | Motorrad | 88       | 43,85 |
        | Lkw      | 93       | 48,85 |
        | Bus      | 93       | 48,85 |

    Szenariogrundriss: <Plätze> Plätze für Lkw mit je einer Bewegung in der Nachtstunde
      Angenommen ein öffentlicher Parkplatz mit <Plätze> Plätzen für "Lkw" auf (0; 0) (100; 0) (100; 50) (0; 50)
      Und nachts gibt es dort 1 Bewegungen je Platz und Stunde
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Plätze | Ergebnis      |
        | 103    | erfüllt       |
        | 106    | nicht erfüllt |

    Szenario: Eine Art, die die Tabelle nicht nennt, besteht nie
      Angenommen ein öffentlicher Parkplatz mit 1 Plätzen für "Wohnmobil" auf (0; 0) (100; 0) (100; 50) (0; 50)
      Und der Parkplatz ist vom Typ "Park and Ride"
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "bus, lkw, motorrad, pkw"

    Szenario: Nach den RLS-90 sind es 10,2 dB mehr
      Angenommen das Verfahren hat am 01.03.2021 begonnen
      Und ein öffentlicher Parkplatz mit 200 Plätzen für "Pkw" auf (0; 0) (100; 0) (100; 50) (0; 50)
      Und tags gibt es dort 0,5 Bewegungen je Platz und Stunde
      Dann strahlt der Parkplatz tags 93,2 dB(A) ab
      Und beträgt der Pegel tags etwa 49,03 dB(A)

    Szenariogrundriss: Ohne eigene Zahlen gelten die Bewegungen des Typs <Typ>
      Angenommen ein öffentlicher Parkplatz mit 100 Plätzen für "Lkw" auf (0; 0) (100; 0) (100; 50) (0; 50)
      Und der Parkplatz ist vom Typ "<Typ>"
      Dann strahlt der Parkplatz tags <tags> dB(A) ab
      Und strahlt der Parkplatz nachts <nachts> dB(A) ab
      Und gibt es <Vorbehalt> Vorbehalt mit "das 1,5-Fache"

      Beispiele:
        | Typ                  | tags  | nachts | Vorbehalt |
        | P+R                  | 87,77 | 80,78  | keinen    |
        | Tank- und Rastanlage | 94,76 | 92,03  | einen     |

  Regel: § 1 Abs. 2 – Ein Parkplatz zählt in beiden Zuständen

    Szenariogrundriss: Aus 100 werden <Plätze> Plätze
      Angenommen eine Prüfung nach "16. BImSchV"
      Und das Vorhaben "Eingriff" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und er liegt bei 40 m Ost und 75 m Nord in 5,6 m Höhe
      Und bisher ein öffentlicher Parkplatz mit 100 Plätzen für "Lkw" auf (0; 0) (100; 0) (100; 50) (0; 50)
      Und der Parkplatz ist vom Typ "Rastanlage"
      Und ein öffentlicher Parkplatz mit <Plätze> Plätzen für "Lkw" auf (0; 0) (100; 0) (100; 50) (0; 50)
      Und der Parkplatz ist vom Typ "Rastanlage"
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Plätze | Ergebnis        |
        | 160    | nicht anwendbar |
        | 161    | nicht erfüllt   |

  Regel: TA Lärm Nr. 7.4 Abs. 3 – Für den Verkehr eines Betriebs gelten die RLS-90

    Szenario: Kunden parken auf einem öffentlichen Platz
      Angenommen eine Prüfung nach "TA Lärm"
      Und ein Immissionsort im Gebiet "WA"
      Und er liegt bei 40 m Ost und 75 m Nord in 5,6 m Höhe
      Und ein öffentlicher Parkplatz mit 200 Plätzen für "Pkw" auf (0; 0) (100; 0) (100; 50) (0; 50)
      Und tags gibt es dort 0,5 Bewegungen je Platz und Stunde
      Dann beträgt der Pegel für den Verkehr tags etwa 49,03 dB(A)
