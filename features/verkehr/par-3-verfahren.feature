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

    Szenariogrundriss: Ein Rangierbahnhof am <Stichtag>, zu berechnen nach der <Verfahren>
      Angenommen das Vorhaben "Neubau" an einer "Schiene"
      Und dort werden Güterzüge gebildet
      Und der Stichtag ist der <Stichtag>
      Und der Beurteilungspegel nachts ist unbekannt
      Dann lautet das Ergebnis tags "erfüllt"
      Und lautet das Ergebnis nachts "offen"
      Und nennt die Begründung nachts "<Verfahren>"

      Beispiele:
        | Stichtag   | Verfahren  |
        | 31.12.2014 | Akustik 04 |
        | 01.01.2015 | Schall 03  |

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
