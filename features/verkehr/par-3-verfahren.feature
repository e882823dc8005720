# language: de
Funktionalität: 16. BImSchV §§ 3, 4 und 6 – Berechnungsverfahren und Schienenbonus

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und ein Beurteilungspegel von 50 dB(A) tags

  Regel: Das Verfahren richtet sich nach dem Stichtag, für begonnene Vorhaben nach dem alten Recht

    Szenariogrundriss: <Verkehrsweg> am <Stichtag>
      Angenommen das Vorhaben "Neubau" an einer "<Verkehrsweg>"
      Und der Stichtag ist der <Stichtag>
      Dann gibt es eine Annahme mit "<Verfahren>"

      Beispiele:
        | Verkehrsweg | Stichtag   | Verfahren          |
        | Straße      | 28.02.2021 | RLS-90             |
        | Straße      | 01.03.2021 | RLS-19             |
        | Schiene     | 31.12.2014 | Schall 03 von 1990 |
        | Schiene     | 01.01.2015 | heutigen Anlage 2  |

    Szenariogrundriss: <Verkehrsweg>, begonnen am <Beginn>
      Angenommen das Vorhaben "Neubau" an einer "<Verkehrsweg>"
      Und das Verfahren hat am <Beginn> begonnen
      Dann gibt es eine Annahme mit "<Verfahren>"

      Beispiele:
        | Verkehrsweg | Beginn     | Verfahren          |
        | Straße      | 01.03.2021 | RLS-90             |
        | Straße      | 02.03.2021 | RLS-19             |
        | Schiene     | 31.12.2014 | Schall 03 von 1990 |
        | Schiene     | 01.01.2015 | heutigen Anlage 2  |

  Regel: Wo das Programm einen Schienenweg nicht berechnen kann, genügt ein angegebener Pegel

    Szenario: Ein Rangierbahnhof, der nach der Akustik 04 zu berechnen ist
      Angenommen das Vorhaben "Neubau" an einer "Schiene"
      Und dort werden Güterzüge gebildet
      Und der Stichtag ist der 31.12.2014
      Und der Beurteilungspegel nachts ist unbekannt
      Dann lautet das Ergebnis tags "erfüllt"
      Und lautet das Ergebnis nachts "offen"
      Und nennt die Begründung nachts "Akustik 04"

  Regel: § 43 BImSchG – Der Schienenbonus endet für Eisenbahnen 2015 und für Straßenbahnen 2019

    Grundlage:
      Angenommen das Vorhaben "Neubau" an einer "Schiene"

    Szenariogrundriss: Ohne begonnenes Verfahren entscheidet der Stichtag: <Stichtag>
      Angenommen der Stichtag ist der <Stichtag>
      Dann gibt es eine Annahme mit "Schienenbonus <Eisenbahn>"
      Angenommen dort fährt nur eine Straßenbahn
      Dann gibt es eine Annahme mit "Schienenbonus <Straßenbahn>"

      Beispiele:
        | Stichtag   | Eisenbahn     | Straßenbahn   |
        | 31.12.2014 | von 5 dB gilt | von 5 dB gilt |
        | 01.01.2015 | gilt nicht    | von 5 dB gilt |
        | 31.12.2018 | gilt nicht    | von 5 dB gilt |
        | 01.01.2019 | gilt nicht    | gilt nicht    |

    Szenariogrundriss: Eine Straßenbahn, begonnen am <Beginn>
      Angenommen dort fährt nur eine Straßenbahn
      Und das Verfahren hat am <Beginn> begonnen
      Dann gibt es eine Annahme mit "Schienenbonus <Bonus>"

      Beispiele:
        | Beginn     | Bonus         |
        | 31.12.2018 | von 5 dB gilt |
        | 01.01.2019 | gilt nicht    |

    Szenariogrundriss: Schon vor 2015 gilt der Bonus nicht, wenn feststeht: <Grund>
      Angenommen der Stichtag ist der 01.01.2014
      Und <Grund>
      Dann gibt es eine Annahme mit "Schienenbonus gilt nicht"

      Beispiele:
        | Grund                                               |
        | dort werden Güterzüge gebildet                      |
        | der Vorhabenträger verzichtet auf den Schienenbonus |

  Regel: Pegel werden berechnet, nie gemessen

    Grundlage:
      Angenommen das Vorhaben "Neubau" an einer "Straße"
      Und die Pegel stammen aus einer Messung

    Szenariogrundriss: Gemessene <Pegel> dB(A) im Gebiet <Gebiet>
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis für "IO 2" tags "<Ergebnis>"
      Und gibt es eine Rückfrage mit "ergibt die Berechnung"

      Beispiele:
        | Gebiet | Pegel | Ergebnis        |
        | WA     | 58    | offen           |
        | WA     | 65    | offen           |
        | GI     | 65    | nicht anwendbar |

    Szenario: Aus dem Verkehr berechnet, zählt der Pegel; ein gemessener bisheriger zählt nicht
      Angenommen der Stichtag ist der 01.06.2015
      Und ein Beurteilungspegel von 63,5 dB(A) tags
      Und vor dem Eingriff waren es 63 dB(A) tags
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Dann lautet das Ergebnis tags "nicht erfüllt"
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Dann lautet das Ergebnis tags "offen"

    Szenario: Das gilt auch für einen einzigen Messwert
      Dann lautet das Ergebnis tags "offen"

  Regel: Angaben zur Bahn gelten nicht für eine Straße

    Szenariogrundriss: <Angabe>
      Angenommen das Vorhaben "Neubau" an einer "Straße"
      Dann gibt es keinen Hinweis mit "eigenen Fall"
      Angenommen <Angabe>
      Dann gibt es einen Hinweis mit "eigenen Fall"

      Beispiele:
        | Angabe                                              |
        | dort fährt nur eine Straßenbahn                     |
        | dort werden Güterzüge gebildet                      |
        | der Vorhabenträger verzichtet auf den Schienenbonus |
